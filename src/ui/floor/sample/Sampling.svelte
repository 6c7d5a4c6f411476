<!-- From a sample to its correction. It opens on the latest sample for as long as nothing was done about that. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { momentOf } from '../../../foundry/calendar';
  import { isAnswered, withoutSamples, withSample } from '../../../foundry/floor/samples';
  import type { Bath, Sample } from '../../../foundry/mix';
  import type { Scenario } from '../../../foundry/scenario';
  import type { Ticket } from '../../../foundry/tickets';
  import { t } from '../../../messages';
  import { bathKgOf } from '../../../plan/bath';
  import { chemistryOf } from '../../../planners/charge/analyse';
  import { newId } from '../../../store/saved';
  import { workspace } from '../../shell/workspace.svelte';
  import BounceGuard from '../BounceGuard.svelte';
  import Correction from './Correction.svelte';
  import SampleEntry from './SampleEntry.svelte';
  import SampleList from './SampleList.svelte';

  interface Props {
    scenario: Scenario;
    heat: Ticket;
    family: string;
    capacityKg: number;
    onclose: () => void;
  }
  let { scenario, heat, family, capacityKg, onclose }: Props = $props();
  const samples = $derived(heat.samples ?? []);
  const latest = $derived(samples.at(-1));
  let entering = $state(untrack(() => !latest || isAnswered(latest)));
  /** The figures of a sample that was taken back, to be put right. */
  let draft = $state.raw<Bath>();

  // With `done`, the change counts as the floor's record and not as planning, which a merge tells apart.
  const save = (sample: Sample): void =>
    workspace.change({ issued: withSample(scenario, heat, sample), done: scenario.done ?? [] });

  function record({ kg, analysis }: Bath): void {
    save({ id: newId(), at: momentOf(new Date()), bathKg: kg, analysis });
    [entering, draft] = [false, undefined];
  }

  function takeBack(): void {
    const { id, bathKg, analysis } = latest!;
    [entering, draft] = [true, { kg: bathKg, analysis }];
    workspace.change(withoutSamples(scenario, [id]));
  }
</script>

{#key entering}<BounceGuard />{/key}
<div class="sampling stack">
  {#if entering || !latest}
    {#if latest}
      <div class="row earlier">
        <div class="grow"><SampleList {samples} /></div>
        <button type="button" class="button" onclick={takeBack}>
          {t.sample.takeBack}<small>{t.sample.numbered(samples.length)}</small>
        </button>
      </div>
    {/if}
    {#key draft}
      <SampleEntry
        limits={chemistryOf(scenario.shop, family)}
        start={draft ?? { kg: bathKgOf(scenario.shop, family, heat), analysis: {} }}
        {capacityKg}
        onrecord={record}
      />
    {/key}
  {:else}
    {#key latest.id}
      <Correction
        {scenario}
        {heat}
        {family}
        {capacityKg}
        sample={latest}
        onadded={(sample) => (save(sample), onclose())}
        {onclose}
      >
        <button type="button" class="button" onclick={takeBack}>{t.sample.takeBack}</button>
        <button type="button" class="button" onclick={() => (entering = true)}>{t.sample.next}</button>
      </Correction>
    {/key}
  {/if}
</div>

<style>
  .sampling {
    font-size: var(--large);
  }
  .earlier .grow {
    flex-basis: 240px;
  }
  .earlier .button {
    height: 64px;
  }
  /* The foot of both steps, which stays in reach while the rest scrolls. */
  .sampling :global(.foot) {
    position: sticky;
    bottom: -20px;
    display: grid;
    gap: 8px;
    margin-bottom: -20px;
    padding: 10px 0 16px;
    border-top: 1px solid var(--rule);
    background: var(--surface);
  }
  .sampling :global(.foot .button) {
    flex: 1 1 6em;
    height: 76px;
    font-size: var(--title);
    line-height: 1.1;
    white-space: normal;
  }
  .sampling :global(.foot .primary) {
    flex-grow: 3;
    font-size: var(--far-small);
  }
  @media (max-width: 600px), (max-height: 520px) {
    .sampling :global(.foot) {
      position: static;
    }
  }
</style>
