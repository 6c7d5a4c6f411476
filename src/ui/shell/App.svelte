<script lang="ts">
  import { hasSimd } from '../../engine/simd';
  import { t } from '../../messages';
  import BackupDialogs from '../backup/BackupDialogs.svelte';
  import Reminder from '../backup/Reminder.svelte';
  import Notice from '../components/Notice.svelte';
  import Home from '../home/Home.svelte';
  import Arrivals from '../import/Arrivals.svelte';
  import { incoming } from '../import/incoming.svelte';
  import { tourMemory } from '../tour/memory.svelte';
  import DepartmentTabs from './DepartmentTabs.svelte';
  import Navigation from './Navigation.svelte';
  import { route } from './route.svelte';
  import { isDepartment, SCREENS } from './screens';
  import Toasts from './Toasts.svelte';
  import { messageOf } from './toasts.svelte';
  import { workspace } from './workspace.svelte';

  const importing = $derived(route.screen === 'import' && !!incoming.file);
  // With a scenario open, the app starts where the day's work is.
  const screen = $derived(
    workspace.current && SCREENS.find((entry) => entry.route === (route.screen || 'today')),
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

{#snippet notDrawn(error: unknown, drawAgain: () => void)}
  <div class="padded">
    <Notice tone="bad" text={t.app.notDrawn(messageOf(error))}>
      <button class="button" onclick={drawAgain}>{t.app.tryAgain}</button>
      <button
        class="button"
        onclick={() => {
          workspace.dropPlans();
          drawAgain();
        }}
      >
        {t.app.dropPlans}
      </button>
    </Notice>
  </div>
{/snippet}

<Arrivals />

<div class="app">
  {#if workspace.current}<Navigation current={screen?.route ?? (importing ? '' : 'home')} />{/if}
  <main>
    {#if !hasSimd()}<div class="banner"><Notice tone="bad" text={t.app.noSimd} /></div>{/if}
    <Reminder />
    <BackupDialogs />
    {#if screen && isDepartment(screen.route)}<DepartmentTabs current={screen.route} />{/if}
    {#if importing}
      {#await import('../import/Import.svelte') then { default: Import }}
        {#key incoming.file}<Import file={incoming.file!} />{/key}
      {:catch}
        {@render notLoaded()}
      {/await}
    {:else if loading}
      {#key loading}
        {#await loading then { default: Screen }}
          {#key scenarioId}<svelte:boundary failed={notDrawn} onerror={(error) => reportError(error)}>
              <Screen scenario={workspace.current!} />
            </svelte:boundary>{/key}
        {:catch}
          {@render notLoaded()}
        {/await}
      {/key}
    {:else}
      <Home />
    {/if}
    <div class="foot"><Toasts /></div>
    {#if tourMemory.step !== undefined}
      {#await import('../tour/Tour.svelte') then { default: Tour }}<Tour />{/await}
    {/if}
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
  /* Toasts rise from here, and so stay clear of the tour. */
  .foot {
    position: relative;
    margin-top: auto;
  }
  main > :global(.banner) {
    padding: var(--gap) var(--gutter) 0;
  }
  @media (max-width: 899px) {
    .app {
      flex-direction: column-reverse;
    }
  }
</style>
