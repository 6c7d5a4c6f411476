<script lang="ts">
  import HistoryIcon from '@lucide/svelte/icons/history';
  import MapPin from '@lucide/svelte/icons/map-pin';
  import { DEPARTMENTS } from '../../foundry/tickets';
  import { t } from '../../messages';
  import { preference, setPreference } from '../../store/preferences';
  import type { SavedScenario } from '../../store/saved';
  import SendButton from '../backup/SendButton.svelte';
  import Screen from '../components/Screen.svelte';
  import { linkTo, route } from '../shell/route.svelte';
  import { addressOf, CHOICE, HISTORY, historyOf, stationAt } from './address';
  import ExportHistory from './ExportHistory.svelte';
  import History from './History.svelte';
  import Stations from './Stations.svelte';
  import Workplace from './Workplace.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
  let remembered = $state(preference('station'));
  const usual = $derived(stationAt(scenario, remembered));
  const station = $derived(route.section ? stationAt(scenario, route.section) : usual);
  const address = $derived(station && addressOf(station));
  const reviewed = $derived(DEPARTMENTS.find((department) => historyOf(department) === route.section));
  const inHistory = $derived(route.section === HISTORY || !!reviewed);

  $effect(() => {
    if (!address) return;
    setPreference('station', (remembered = address));
    if (!route.section) location.replace(linkTo('floor', address));
  });
</script>

<Screen title={inHistory ? t.history.title : t.app.screens.floor} subject={scenario}>
  {#snippet actions()}
    <SendButton label={scenario} />
    {#if inHistory}
      <ExportHistory {scenario} />
      <a class="button" href={reviewed ? linkTo('floor', CHOICE) : linkTo('floor')}>
        <MapPin size={18} />{(!reviewed && usual?.place) || t.app.screens.floor}
      </a>
    {:else}
      <a class="button" href={linkTo('floor', HISTORY)}><HistoryIcon size={18} />{t.history.title}</a>
      {#if station}<a class="button" href={linkTo('floor', CHOICE)}>
          <MapPin size={18} />{t.floor.change}
        </a>{/if}
    {/if}
  {/snippet}
  {#if inHistory}
    <History {scenario} first={reviewed ?? usual?.department ?? 'melt'} />
  {:else if station}
    {#key address}<Workplace {scenario} {station} />{/key}
  {:else}
    <Stations {scenario} />
  {/if}
</Screen>
