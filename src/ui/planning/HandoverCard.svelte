<!-- Where a plan stands with the floor: issued or not, and what has changed since. -->
<script lang="ts" generics="Change">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Send from '@lucide/svelte/icons/send';
  import type { Snippet } from 'svelte';
  import { t } from '../../messages';
  import Paged from '../components/Paged.svelte';

  interface Props {
    words: { notIssued: string; issue: string };
    isIssued: boolean;
    running: boolean;
    /** The next plan starts from work that was handed out, even if none is issued for its day. */
    carries?: boolean;
    canIssue: boolean;
    changes: readonly Change[];
    describe: (change: Change) => { subject: string; text: string };
    badge?: string;
    onissue: () => void;
    onafresh: () => void;
    /** Before the other buttons. */
    actions?: Snippet;
    /** In place of the button, once there is nothing to issue. */
    onward?: Snippet;
  }
  let {
    words,
    isIssued,
    running,
    carries,
    canIssue,
    changes,
    describe,
    badge,
    onissue,
    onafresh,
    actions,
    onward,
  }: Props = $props();
</script>

<section class="card" aria-label={t.byHand.handover}>
  <header class="row" class:differs={changes.length > 0}>
    <p class="grow" role="status">
      {#if changes.length > 0}
        <strong>{t.byHand.differs(changes.length)}</strong>
      {:else if isIssued}
        <span class="good sign"><CircleCheck size={18} /></span>
        {t.byHand.issued}
      {:else}
        <span class="muted">{words.notIssued}</span>
      {/if}
      {#if badge}<span class="badge good">{badge}</span>{/if}
    </p>
    <div class="row buttons">
      {@render actions?.()}
      {#if isIssued || carries}
        <button class="button quiet" disabled={running} onclick={onafresh}>{t.byHand.afresh}</button>
      {/if}
      {#if !isIssued || changes.length > 0}
        <button class="button" class:primary={changes.length > 0} disabled={!canIssue} onclick={onissue}>
          <Send size={16} />{isIssued ? t.byHand.issueChanges : words.issue}
        </button>
      {:else}
        {@render onward?.()}
      {/if}
    </div>
  </header>
  {#if changes.length > 0}
    <Paged items={changes} first={changes.length > 4 ? 3 : 4}>
      {#snippet row(change)}
        {@const { subject, text } = describe(change)}
        <p class="change small">
          <strong class="two-lines">{subject}</strong>
          <span>{text}</span>
        </p>
      {/snippet}
    </Paged>
  {/if}
</section>

<style>
  section {
    overflow: hidden;
  }
  header {
    gap: 0 4px;
    padding: 4px 4px 4px 14px;
  }
  header p {
    flex-basis: 260px;
    padding: 6px 0;
  }
  .sign {
    margin-right: 2px;
    vertical-align: -4px;
    line-height: 0;
  }
  .badge {
    white-space: normal;
  }
  .buttons {
    justify-content: end;
    gap: 4px;
    margin-left: auto;
  }
  .differs {
    background: var(--caution-wash);
  }
  .change {
    display: grid;
    grid-template-columns: 45% 1fr;
    gap: var(--gap);
    padding: 8px 14px;
  }
  @media (max-width: 600px) {
    .change {
      grid-template-columns: minmax(0, 1fr);
      gap: 0;
    }
  }
</style>
