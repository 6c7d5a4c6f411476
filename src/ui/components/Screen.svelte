<!-- The frame of a screen: a header that stays, over a body that scrolls. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../../messages';
  import { phone } from './phone';

  interface Props {
    title: string;
    /** What the screen is about: the scenario, or a file. */
    subject: { name: string; demo?: boolean };
    /** A choice that decides what the whole screen shows. */
    scope?: Snippet;
    actions?: Snippet;
    /** From 0 to 1, while work is under way. */
    progress?: number;
    children: Snippet;
  }
  let { title, subject, scope, actions, progress, children }: Props = $props();

  /** The keyboard goes on from the title, not from the link that led here. */
  function takeFocus(heading: HTMLElement): void {
    // Focusing lays the page out, so it waits for the frame that does that anyway.
    requestAnimationFrame(() => {
      if (document.activeElement?.matches('body, nav a')) heading.focus({ preventScroll: true });
    });
  }
</script>

<svelte:head><title>{title} · {t.app.name}</title></svelte:head>

<header class="row">
  <div class="heading">
    <div class="title">
      <h1 tabindex="-1" {@attach takeFocus}>{title}</h1>
      {#if subject.demo}<span class="badge">{t.app.madeUp}</span>{/if}
    </div>
    <p class="muted small clipped">{subject.name}</p>
  </div>
  {#if !phone.current}{@render scope?.()}{/if}
  {#if actions}<div class="actions">{@render actions()}</div>{/if}
  {#if progress !== undefined}
    <div
      class="progress"
      role="progressbar"
      aria-label={t.planning.searching}
      aria-valuenow={Math.round(100 * progress)}
      style:scale="{progress} 1"
    ></div>
  {/if}
</header>
<div class="body stack">
  {#if phone.current}{@render scope?.()}{/if}
  {@render children()}
</div>

<style>
  header {
    position: relative;
    column-gap: 8px;
    padding: 12px var(--gutter);
    border-bottom: 1px solid var(--rule);
  }
  .heading {
    flex: 1 1 0;
    min-width: min-content;
  }
  .title {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  h1 {
    outline: none;
    white-space: nowrap;
  }
  .actions {
    display: flex;
    gap: 8px;
  }
  /* The name takes the room that is left, and asks for none. */
  p {
    contain: inline-size;
  }
  .progress {
    position: absolute;
    bottom: -2px;
    left: 0;
    width: 100%;
    height: 3px;
    background: var(--accent);
    /* Unlike a width, this moves with no layout, which leaves a slow tablet time for the plan. */
    transform-origin: left;
    transition: scale 80ms linear;
    will-change: scale;
  }
  .body {
    position: relative;
    flex: 1;
    min-height: 0;
    padding: var(--gap) var(--gutter) var(--gutter);
    overflow-y: auto;
  }
  .body > :global(*) {
    flex-shrink: 0;
  }
  /* One line for the title, and one for all the buttons. */
  @media (max-width: 699px) {
    header {
      row-gap: 6px;
      padding-block: 8px;
    }
    .heading {
      display: flex;
      flex-basis: 100%;
      align-items: center;
      gap: 8px;
    }
    h1 {
      font-size: 1.25rem;
    }
    p {
      flex: 1;
      text-align: right;
    }
    .actions {
      flex: 1;
      justify-content: end;
      min-width: 0;
    }
    .actions > :global(.button:not(.icon, .quiet)) {
      flex: 1 1 auto;
      gap: 6px;
      min-width: min-content;
      padding: 0 8px;
      font-size: 0.875rem;
      line-height: 1.15;
      white-space: normal;
    }
    .actions > :global(.button:not(.icon, .quiet) svg) {
      display: none;
    }
  }
</style>
