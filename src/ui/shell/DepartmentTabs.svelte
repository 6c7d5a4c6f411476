<!-- The departments, in the order in which a casting meets them. They share one entry of the navigation. -->
<script lang="ts">
  import { t } from '../../messages';
  import { linkTo } from './route.svelte';
  import { DEPARTMENT_SCREENS } from './screens';

  let { current }: { current: string } = $props();
</script>

<nav aria-label={t.app.departments}>
  {#each DEPARTMENT_SCREENS as { route, icon: Icon } (route)}
    <a href={linkTo(route)} aria-current={current === route ? 'page' : undefined}>
      <Icon size={18} />{t.app.screens[route]}
    </a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex: none;
    padding: 0 calc(var(--gutter) - 12px);
    border-bottom: 1px solid var(--rule);
    background: var(--surface);
  }
  a {
    display: flex;
    align-items: center;
    gap: 7px;
    min-height: var(--touch);
    padding: 0 12px;
    color: var(--muted);
    font-weight: 580;
    text-decoration: none;
    outline-offset: -2px;
  }
  a + a {
    margin-left: 8px;
  }
  [aria-current] {
    color: var(--accent);
    box-shadow: inset 0 -3px var(--accent);
  }
  @media (max-width: 699px) {
    a,
    a + a {
      flex: auto;
      justify-content: center;
      margin: 0;
      padding: 0 4px;
      font-size: var(--small);
      line-height: 1.15;
      text-align: center;
    }
    a :global(svg) {
      display: none;
    }
  }
</style>
