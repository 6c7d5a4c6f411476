<script lang="ts">
  import type { Component } from 'svelte';
  import { t } from '../../messages';
  import type { SavedScenario } from '../../store/saved';
  import Screen from '../components/Screen.svelte';
  import Segments from '../components/Segments.svelte';
  import ScenarioActions from '../home/ScenarioActions.svelte';
  import Enquiry from '../questions/Enquiry.svelte';
  import Limits from '../questions/Limits.svelte';
  import { go, route } from '../shell/route.svelte';
  import QuickChanges from './quick/QuickChanges.svelte';
  import SideBySide from './side/SideBySide.svelte';
  import Switcher from './Switcher.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();

  const SECTIONS = {
    changes: QuickChanges,
    side: SideBySide,
    limits: Limits,
    enquiry: Enquiry,
  } satisfies Record<string, Component<{ scenario: SavedScenario }>>;
  const NAMES = Object.keys(SECTIONS) as (keyof typeof SECTIONS)[];

  const section = $derived(NAMES.find((name) => name === route.section) ?? NAMES[0]!);
  const Section = $derived(SECTIONS[section]);
</script>

<Screen title={t.app.screens.compare} subject={scenario}>
  {#snippet actions()}<ScenarioActions label={{ ...scenario, lines: scenario.book.length }} />{/snippet}
  <Switcher open={scenario.id} />
  <Segments
    label={t.app.screens.compare}
    value={section}
    options={NAMES}
    nameOf={(name) => t.compare.sections[name]}
    onchoose={(name) => go('compare', name)}
  />
  <Section {scenario} />
</Screen>
