<script lang="ts">
  import { t } from '../../../messages';
  import { inUnit } from '../../../messages/format';
  import { MOST_KG } from '../../../foundry/order';
  import type { Shop } from '../../../foundry/shop/index';
  import {
    MOST_HOURS,
    MOST_KW,
    newMachine,
    stageName,
    withoutStage,
    type WorkMachine,
  } from '../../../foundry/shop/works';
  import Card from '../../components/Card.svelte';
  import Notice from '../../components/Notice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import WeightField from '../../components/WeightField.svelte';
  import { linkTo } from '../../shell/route.svelte';
  import { deleteFromShop, freeName, likeTheLast } from '../change';
  import Entries from '../Entries.svelte';
  import { changeWorks } from './change';

  let { shop, stage }: { shop: Shop; stage: string } = $props();
  const works = $derived(shop.works);
  const times = $derived(works.stages.find((other) => other.stage === stage)!);
  const machines = $derived(works.machines.filter((machine) => machine.stage === stage));
  const others = $derived(works.machines.filter((machine) => machine.stage !== stage));
  const otherNames = $derived(others.map(({ name }) => name));

  function create(taken: string[]): WorkMachine {
    const name = freeName((number) => `${stageName(stage)} ${number}`, taken, otherNames);
    return likeTheLast(machines, name, () => newMachine(name, stage));
  }
</script>

<Card title={t.works.stepTime}>
  <div class="fields">
    {#each ['hoursPerLot', 'hoursPerPiece', 'hoursPerTonne'] as const as part (part)}
      <NumberField
        label={t.works[part]}
        unit={t.units.hours}
        scale={part === 'hoursPerTonne' ? inUnit(1) : 1}
        value={times[part]}
        least={0}
        most={MOST_HOURS}
        oncommit={(hours) =>
          changeWorks({
            stages: works.stages.map((other) => (other === times ? { ...times, [part]: hours } : other)),
          })}
      />
    {/each}
  </div>
</Card>

{#if stage === 'grinding' && shop.grinding.roster.length > 0}
  <Notice text={t.shop.rosterGrinds(shop.grinding.roster.length)}>
    <a class="button" href={linkTo('shop', 'grinding')}>{t.app.goTo(t.shop.sections.grinding)}</a>
  </Notice>
{:else}
  <Entries
    entries={machines}
    nameField="name"
    places={{ stage }}
    {otherNames}
    addLabel={t.works.addMachine}
    {create}
    intoShop={(changed) => ({ works: { ...works, machines: [...others, ...changed] } })}
  >
    {#snippet fields(machine, change)}
      <NumberField
        label={t.works.speed}
        unit="×"
        value={machine.speed}
        least={0.01}
        most={100}
        oncommit={(speed) => change({ speed })}
      />
      <NumberField
        label={t.works.kw}
        unit={t.units.kw}
        value={machine.kw}
        least={0}
        most={MOST_KW}
        oncommit={(kw) => change({ kw })}
      />
      <NumberField
        label={t.works.idleKw}
        unit={t.units.kw}
        value={machine.idleKw}
        least={0}
        most={MOST_KW}
        oncommit={(idleKw) => change({ idleKw })}
      />
      <WeightField
        label={t.works.maxPiece}
        placeholder={t.works.noLimit}
        optional
        value={machine.maxPieceKg}
        least={1}
        most={MOST_KG}
        oncommit={(maxPieceKg) => change({ maxPieceKg })}
      />
    {/snippet}
  </Entries>
{/if}

<div>
  <button class="button danger" onclick={() => deleteFromShop(stageName(stage), withoutStage(shop, stage))}>
    {t.app.deleteNamed(stageName(stage))}
  </button>
</div>
