<script lang="ts">
  import { t } from '../../foundry/messages';
  import Notice from '../components/Notice.svelte';
  import Home from '../home/Home.svelte';
  import Arrivals from '../import/Arrivals.svelte';
  import { incoming } from '../import/incoming.svelte';
  import Navigation from './Navigation.svelte';
  import { route } from './route.svelte';
  import { SCREENS } from './screens';
  import Toasts from './Toasts.svelte';
  import { workspace } from './workspace.svelte';

  const importing = $derived(route.screen === 'import' && !!incoming.file);
  // With a scenario open, the app starts where the day's work is.
  const screen = $derived(
    workspace.current && SCREENS.find((entry) => entry.route === (route.screen || 'melt')),
  );
  const loading = $derived(screen?.load());
  const scenarioId = $derived(workspace.current?.id);
</script>

{#snippet notLoaded()}
  <div class="padded">
    <Notice tone="bad" text={t.app.notLoaded}>
      <button class="button" onclick={() => location.reload()}>{t.app.reload}</button>
    </Notice>
  </div>
{/snippet}

<Arrivals />

<div class="app">
  {#if workspace.current}<Navigation current={screen?.route ?? (importing ? '' : 'home')} />{/if}
  <main>
    {#if workspace.unsaved}
      <div class="unsaved">
        <Notice tone="bad" text={t.store.unsaved(workspace.unsaved)}>
          <button class="button" onclick={() => workspace.saveAgain()}>{t.app.tryAgain}</button>
        </Notice>
      </div>
    {/if}
    {#if importing}
      {#await import('../import/Import.svelte') then { default: Import }}
        {#key incoming.file}<Import file={incoming.file!} />{/key}
      {:catch}
        {@render notLoaded()}
      {/await}
    {:else if loading}
      {#key loading}
        {#await loading then { default: Screen }}
          {#key scenarioId}<Screen scenario={workspace.current!} />{/key}
        {:catch}
          {@render notLoaded()}
        {/await}
      {/key}
    {:else}
      <Home />
    {/if}
    <Toasts />
  </main>
</div>

<style>
  .app {
    display: flex;
    height: 100dvh;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) 0 env(safe-area-inset-left);
  }
  main {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .unsaved {
    padding: var(--gap) var(--gutter) 0;
  }
  @media (max-width: 899px) {
    .app {
      flex-direction: column-reverse;
    }
  }
</style>
