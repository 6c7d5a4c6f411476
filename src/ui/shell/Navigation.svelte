<script lang="ts">
  import { t } from '../../messages';
  import Logo from '../components/Logo.svelte';
  import Soon from '../components/Soon.svelte';
  import { linkTo } from './route.svelte';
  import { isDepartment, SCREENS } from './screens';
  import UndoButtons from './UndoButtons.svelte';

  let { current }: { current: string } = $props();
  /** The departments' entry leads to the one that was open last. */
  let department = $state('melt');
  $effect.pre(() => {
    if (isDepartment(current)) department = current;
  });
  const entries = $derived(SCREENS.filter(({ route }) => !isDepartment(route) || route === department));
</script>

<nav aria-label={t.app.name}>
  <a href={linkTo('home')} aria-current={current === 'home' ? 'page' : undefined}>
    <span class="icon"><Logo size={26} /></span>{t.app.home}
  </a>
  {#each entries as { route, icon: Icon }, index (index)}
    <a href={linkTo(route)} aria-current={current === route ? 'page' : undefined}>
      <span class="icon"><Soon><Icon size={22} /></Soon></span>{isDepartment(route)
        ? t.app.departments
        : t.app.screens[route]}
    </a>
  {/each}
  <UndoButtons />
</nav>

<style>
  nav {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 4px;
    /* Undo and redo side by side, and the rule. */
    width: calc(2 * var(--touch) + 1px);
    padding: 12px 0;
    overflow: auto;
    border-right: 1px solid var(--rule);
    background: var(--surface);
  }
  a {
    display: grid;
    align-content: start;
    justify-items: center;
    gap: 2px;
    margin: 0 4px;
    padding: 5px 0;
    border-radius: var(--radius-small);
    color: var(--muted);
    font-size: 0.75rem;
    font-weight: 580;
    line-height: 1.2;
    text-align: center;
    text-decoration: none;
  }
  .icon {
    display: grid;
    place-items: center;
    width: 54px;
    height: 34px;
    border-radius: 99px;
  }
  [aria-current] {
    color: var(--ink);
  }
  [aria-current] .icon {
    background: var(--accent-wash);
    color: var(--accent);
  }
  @media (max-width: 899px) {
    nav {
      flex-direction: row;
      justify-content: center;
      gap: 0;
      width: auto;
      padding: 0 4px env(safe-area-inset-bottom);
      border-top: 1px solid var(--rule);
      border-right: 0;
    }
    a {
      flex: 1;
      max-width: 130px;
      margin: 0;
    }
  }
  /* Two rows, so that every screen stays one tap away. */
  @media (max-width: 699px) {
    nav {
      display: grid;
      grid-template-columns: repeat(5, auto);
      justify-content: stretch;
      padding-top: 2px;
    }
    a {
      gap: 0;
      max-width: none;
      padding: 2px;
      font-size: 0.6875rem;
    }
    .icon {
      width: 48px;
      height: 28px;
    }
  }
</style>
