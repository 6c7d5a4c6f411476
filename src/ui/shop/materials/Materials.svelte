<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Family } from '../../../foundry/shop';
  import {
    limitName,
    MOST_MARGIN_PERCENT,
    USUAL_MARGIN_PERCENT,
    type ChemistryLimit,
    type Material,
  } from '../../../foundry/shop/materials';
  import { withStarterSet } from '../../../foundry/shop/starter-set';
  import { t } from '../../../messages';
  import { bareNumber, kg, kgPerUnit, score, weightUnit } from '../../../messages/format';
  import { limitsTable, materialsTable } from '../../../sheets/export/materials';
  import Card from '../../components/Card.svelte';
  import { matcher } from '../../components/matching';
  import Notice from '../../components/Notice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Paged from '../../components/Paged.svelte';
  import SearchBox from '../../components/SearchBox.svelte';
  import Swatch from '../../components/Swatch.svelte';
  import ExportButton from '../../export/ExportButton.svelte';
  import { workspace } from '../../shell/workspace.svelte';
  import { changeShop, type SectionProps } from '../change';
  import LimitsDialog from './LimitsDialog.svelte';
  import ListRow from './ListRow.svelte';
  import MaterialDialog from './MaterialDialog.svelte';
  import OpenSheet, { type Report } from './OpenSheet.svelte';

  let { shop }: SectionProps = $props();
  let query = $state('');
  /** With no material, a new one. */
  let editing = $state.raw<{ material?: Material }>();
  let limiting = $state.raw<Family>();
  let report = $state.raw<Report>();

  const words = $derived(t.materials);
  const materials = $derived(shop.materials ?? []);
  const isUsed = $derived(materials.length > 0 || shop.families.some(({ chemistry }) => chemistry));
  const matches = $derived(matcher(query));

  const analysisText = ({ analysis }: Material): string =>
    Object.entries(analysis)
      .map(([element, percent]) => `${element} ${bareNumber(percent)}`)
      .join(' · ');

  function figuresText({ pricePerKg, stockKg }: Material): string {
    const price = `${score(pricePerKg * kgPerUnit())} ${shop.prices.currency}/${weightUnit()}`;
    return stockKg === undefined ? price : `${price}\n${words.inStock(kg(stockKg))}`;
  }

  function limitText({ of, min, max }: ChemistryLimit): string {
    const figures = [min, max].flatMap((end) => (end === undefined ? [] : bareNumber(end))).join('–');
    return `${limitName({ of })} ${min === undefined ? '≤ ' : max === undefined ? '≥ ' : ''}${figures}`;
  }

  function removeAll(): void {
    const families = shop.families.map((family) => ({ ...family, chemistry: undefined }));
    const typical = shop.typical.filter((section) => section !== 'materials');
    workspace.changeWithUndo(
      { shop: { ...shop, materials: undefined, families, typical } },
      words.removedAll,
    );
  }
</script>

<div class="row">
  {#if isUsed}<SearchBox label={words.search} bind:text={query} />{/if}
  {#if materials.length === 0}
    <button class="button primary" onclick={() => changeShop(withStarterSet(shop))}>
      {words.useStarter}
    </button>
  {/if}
  <OpenSheet onreport={(latest) => (report = latest)} />
  <button class="button" onclick={() => (editing = {})}><Plus size={18} />{words.add}</button>
</div>
{#if report}
  <Notice {...report}>
    <button class="button" onclick={() => (report = undefined)}>{t.app.close}</button>
  </Notice>
{/if}

{#if materials.length > 0}
  <Card list title={words.title}>
    {#snippet actions()}
      <ExportButton
        scenario={workspace.current!}
        title={words.title}
        about={words.aboutExport}
        disabled={false}
        contents={words.title}
        tables={() => [materialsTable(shop)]}
      />
    {/snippet}
    <Paged items={materials.filter(({ name }) => matches(name))} first={10}>
      {#snippet row(material)}
        <ListRow
          detail={analysisText(material)}
          figures={figuresText(material)}
          onclick={() => (editing = { material })}
        >
          {material.name}
        </ListRow>
      {/snippet}
    </Paged>
  </Card>
{/if}

{#if isUsed}
  <Card
    list
    title={words.limits}
    hint={shop.typical.includes('materials') ? words.typicalLimits : words.limitsHint}
  >
    {#snippet actions()}
      <ExportButton
        scenario={workspace.current!}
        title={words.limits}
        about={words.aboutLimitsExport}
        disabled={shop.families.length === 0}
        contents={words.limits}
        tables={() => [limitsTable(shop)]}
      />
    {/snippet}
    <Paged items={shop.families.filter(({ name, alloys }) => matches(name, ...alloys))} first={10}>
      {#snippet row(family)}
        <ListRow
          detail={family.chemistry?.map(limitText).join(' · ') || words.noLimits}
          onclick={() => (limiting = family)}
        >
          <Swatch name={family.name} colour={family.colour} />
        </ListRow>
      {/snippet}
    </Paged>
  </Card>
  <div class="card padded margin">
    <NumberField
      label={words.margin}
      hint={words.marginHint}
      unit="%"
      value={shop.safetyMarginPercent ?? USUAL_MARGIN_PERCENT}
      least={0}
      most={MOST_MARGIN_PERCENT}
      oncommit={(safetyMarginPercent) => changeShop({ safetyMarginPercent })}
    />
  </div>
  <div><button class="button danger" onclick={removeAll}>{words.removeAll}</button></div>
{/if}

{#if editing}<MaterialDialog {shop} material={editing.material} onclose={() => (editing = undefined)} />{/if}
{#if limiting}<LimitsDialog {shop} family={limiting} onclose={() => (limiting = undefined)} />{/if}

<style>
  .margin :global(.box) {
    max-width: 160px;
  }
</style>
