<script lang="ts">
  import { t } from '../../../messages';
  import { kgPerUnit } from '../../../messages/format';
  import {
    GRIDS,
    gridFactor,
    MOST_KW,
    type EmissionFactor,
    type Grid,
    type Works,
  } from '../../../foundry/shop/works';
  import Card from '../../components/Card.svelte';
  import Field from '../../components/Field.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Select from '../../components/Select.svelte';
  import type { SectionProps } from '../change';
  import { changeWorks } from './change';

  let { shop }: SectionProps = $props();
  const emissions = $derived(shop.works.emissions);
  const grids = Object.keys(GRIDS) as Grid[];

  const change = (kind: keyof Works['emissions'], factor: EmissionFactor): void =>
    changeWorks({ emissions: { ...emissions, [kind]: factor } });
</script>

{#each ['grid', 'fuel', 'material'] as const as kind (kind)}
  {@const { value, source } = emissions[kind]}
  <Card title={t.works.factors[kind]} label={t.works.factors[kind]}>
    <div class="row">
      <!-- A new figure no longer comes from the old source. -->
      <NumberField
        label={t.works.factorUnits[kind]}
        scale={kind === 'material' ? 1 : kgPerUnit()}
        {value}
        least={0}
        most={MOST_KW}
        oncommit={(value) => change(kind, { value, source: t.works.ownFigure })}
      />
      <Field label={t.works.source} text={source} oncommit={(source) => change(kind, { value, source })} />
      {#if kind === 'grid'}
        <Select
          label={t.works.takeGrid}
          value={grids.find((grid) => GRIDS[grid] === value)}
          options={[
            { value: undefined, label: t.app.choose },
            ...grids.map((value) => ({ value, label: t.works.grids[value] })),
          ]}
          onchoose={(grid) => grid && change(kind, gridFactor(grid))}
        />
      {/if}
    </div>
  </Card>
{/each}

<style>
  .row {
    align-items: start;
  }
  .row > :global(*) {
    flex: 0 1 170px;
  }
  .row > :global(:nth-child(2)) {
    flex: 1 1 260px;
  }
</style>
