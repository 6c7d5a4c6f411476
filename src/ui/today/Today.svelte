<!-- The screen that a scenario opens on: will we deliver, and what is to be done today? -->
<script lang="ts">
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Square from '@lucide/svelte/icons/square';
  import { untrack } from 'svelte';
  import { t } from '../../messages';
  import { chosenIn } from '../../planners/schedule/picks';
  import type { SavedScenario } from '../../store/saved';
  import Empty from '../components/Empty.svelte';
  import FileButton from '../components/FileButton.svelte';
  import GoTo from '../components/GoTo.svelte';
  import Notice from '../components/Notice.svelte';
  import Screen from '../components/Screen.svelte';
  import Soon from '../components/Soon.svelte';
  import { importFile, SPREADSHEETS } from '../import/incoming.svelte';
  import Saving from '../schedule/Saving.svelte';
  import { planning } from '../shell/planning.svelte';
  import { today } from '../shell/today.svelte';
  import Assumed from './Assumed.svelte';
  import Delivery from './Delivery.svelte';
  import LateLines from './LateLines.svelte';
  import News from './News.svelte';
  import Undated from './Undated.svelte';
  import Unrecorded from './Unrecorded.svelte';
  import Work from './Work.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();

  const lacking = $derived(
    scenario.book.length === 0 ? 'orders' : scenario.shop.furnaces.length === 0 ? 'shop' : undefined,
  );
  /** Format 1's separate plans count too: one of today may have been handed out. */
  const isPlanned = $derived(Object.values(scenario.plans).some((plan) => plan.today === today()));
  const unplannedDay = $derived(lacking || isPlanned ? undefined : today());
  // Another day's work must not pass for today's.
  const plan = $derived(planning.plan?.today === today() ? planning.plan : undefined);

  $effect(() => {
    if (unplannedDay) untrack(() => planning.running || void planning.catchUp());
  });
</script>

{#snippet actions()}
  <FileButton accept={SPREADSHEETS} onfile={importFile}>
    <FileSpreadsheet size={18} />{t.today.file}
  </FileButton>
  <button class="button plan" onclick={() => (planning.running ? planning.stop() : planning.start())}>
    {#if planning.running}
      <Square size={16} />{t.planning.stop}
    {:else}
      <RefreshCw size={16} />{plan ? t.planning.planAgain : t.planning.plan}
    {/if}
  </button>
{/snippet}

<Screen
  title={t.app.screens.today}
  subject={scenario}
  progress={planning.running ? planning.spent : undefined}
  actions={lacking ? undefined : actions}
>
  {#if lacking}
    <Empty text={t.today.lacking[lacking]}>
      {#if lacking === 'orders'}
        <FileButton primary accept={SPREADSHEETS} onfile={importFile}>{t.home.open}</FileButton>
      {/if}
      <GoTo screen={lacking} />
    </Empty>
  {:else}
    <Unrecorded {scenario} />
    {#if planning.error}
      <Notice tone="bad" text={planning.error} />
    {:else if planning.outdated === 'changed' || (isPlanned && !plan && !planning.running)}
      <Notice tone="caution" text={plan ? t.planning.changed : t.today.former}>
        <button class="button primary" onclick={() => planning.start()}>{t.planning.update}</button>
      </Notice>
    {:else if !plan}
      <Empty text={planning.running ? t.today.planning : t.planning.none} />
    {/if}
    {#if plan}
      {#if plan.outlook.dates.length > 0}<Delivery outlook={plan.outlook} />{/if}
      <Soon><Work {scenario} {plan} /></Soon>
      <!-- A plan that is still improving would raise alarms that it then takes back. -->
      {#if !planning.running}<Soon><News outlook={plan.outlook} /></Soon>{/if}
      {@const { schedules, tariff } = plan.schedule}
      {#if tariff && schedules.length > 0}
        {@const schedule = schedules[chosenIn(schedules, scenario.settings.schedule.choice)]!}
        <Soon><Saving report={plan.schedule} {schedule}><GoTo screen="schedule" /></Saving></Soon>
      {/if}
      <Soon><Undated {plan} /></Soon>
      <Soon><LateLines outlook={plan.outlook} /></Soon>
      <Soon><Assumed {scenario} {plan} /></Soon>
    {/if}
  {/if}
</Screen>

<style>
  /* One width for all three labels, so that nothing moves under the finger. */
  .plan {
    min-width: 132px;
  }
</style>
