<!-- How the file is read, with every choice open to correction. -->
<script lang="ts">
  import { t } from '../../messages';
  import { QUANTITY_KINDS } from '../../foundry/order';
  import {
    DATE_ORDERS,
    DECIMAL_MARKS,
    ENCODINGS,
    ROLES,
    TEMPERATURE_UNITS,
    WEIGHT_UNITS,
    type ColumnChoice,
    type Mapping,
    type OrderField,
    type Reading,
    type Unit,
  } from '../../sheets/reading';
  import NumberField from '../components/NumberField.svelte';
  import Select from '../components/Select.svelte';
  import type { FileReading } from './file-reading.svelte';

  let { reading, source, onchange }: { reading: Reading; source: FileReading; onchange: () => void } =
    $props();

  type Use = NonNullable<ColumnChoice['field']>;

  const fieldOptions: { value: Use; label: string }[] = [
    { value: 'ignored', label: t.importing.notRead },
    ...(Object.keys(t.fields) as OrderField[]).map((value) => ({ value, label: t.fields[value] })),
    ...optionsOf(ROLES, t.importing.roles),
  ];

  function optionsOf<Value extends string>(
    values: readonly Value[],
    names: Record<Value, string>,
  ): { value: Value; label: string }[] {
    return values.map((value) => ({ value, label: names[value] }));
  }

  function unitsOf(field: OrderField | undefined): readonly Unit[] | undefined {
    if (field === 'pieceKg' || field === 'pouredKg') return WEIGHT_UNITS;
    return field === 'pourC' || field === 'soakC' ? TEMPERATURE_UNITS : undefined;
  }

  function choose(answer: Mapping): void {
    onchange();
    source.choose(answer);
  }

  /** A field is read from one column, so any other that has it lets go. */
  function chooseField(index: number, field: Use): void {
    const losers = reading.columns
      .filter((column) => column.field === field)
      .map((column) => [column.index, { field: 'ignored' }]);
    choose({ columns: { ...Object.fromEntries(losers), [index]: { field, unit: undefined } } });
  }
</script>

<section class="card" aria-label={t.importing.columns}>
  <div class="fields padded">
    {#if reading.sheets.length > 1}
      <Select
        label={t.importing.sheet}
        value={reading.sheet}
        options={reading.sheets.map((value) => ({ value, label: value }))}
        onchoose={(sheet) => choose({ sheet })}
      />
    {/if}
    {#if reading.encoding}
      <Select
        label={t.importing.encoding}
        value={reading.encoding}
        options={optionsOf(ENCODINGS, t.importing.encodings)}
        onchoose={(encoding) => choose({ encoding })}
      />
    {/if}
    <NumberField
      label={t.importing.headerRow}
      whole
      value={reading.headerRow}
      least={1}
      most={1000}
      oncommit={(row) => source.chooseHeaderRow(row)}
    />
    <Select
      label={t.importing.quantityKind}
      value={reading.quantityKind}
      options={optionsOf(QUANTITY_KINDS, t.importing.quantityKinds)}
      onchoose={(quantityKind) => choose({ quantityKind })}
    />
  </div>
  <ul>
    {#each reading.columns as { index, heading, field, role, total, unit, samples } (index)}
      {@const chosen = source.mapping.columns?.[index]}
      {@const units = unitsOf(field)}
      {@const change = (choice: ColumnChoice): void => choose({ columns: { [index]: choice } })}
      <li>
        <div class="heading">
          <strong class="clipped">{heading}</strong>
          <span class="clipped small muted">{samples.join(' · ')}</span>
        </div>
        {#if role === 'callOff' || role === 'unit'}<span class="muted">{t.importing.roles[role]}</span>{:else}
          <Select
            labelUnseen
            label={t.importing.fieldOf(heading)}
            value={field ?? role ?? 'ignored'}
            options={fieldOptions}
            onchoose={(field: Use) => chooseField(index, field)}
          />{/if}
        <div class="formats">
          {#if units}
            <Select
              labelUnseen
              label={t.importing.unitOf(heading)}
              value={unit}
              options={optionsOf(units, t.importing.units)}
              onchoose={(unit) => change({ unit })}
            />
          {/if}
          {#if field === 'pieceKg' || field === 'pouredKg'}
            <Select
              labelUnseen
              label={t.importing.weightOf(heading)}
              value={total ? 'line' : 'piece'}
              options={optionsOf(['piece', 'line'], t.importing.weights)}
              onchoose={(weighed) => change({ total: weighed === 'line' })}
            />
          {/if}
          {#if field && chosen?.decimal}
            <Select
              labelUnseen
              label={t.importing.formatOf(heading)}
              value={chosen.decimal}
              options={optionsOf(DECIMAL_MARKS, t.importing.decimalMarks)}
              onchoose={(decimal) => change({ decimal })}
            />
          {/if}
          {#if (field === 'due' || field === 'earliest') && chosen?.dates}
            <Select
              labelUnseen
              label={t.importing.formatOf(heading)}
              value={chosen.dates}
              options={optionsOf(DATE_ORDERS, t.importing.dateOrders)}
              onchoose={(dates) => change({ dates })}
            />
          {/if}
        </div>
      </li>
    {/each}
  </ul>
</section>

<style>
  .fields {
    grid-template-columns: repeat(auto-fill, minmax(min(220px, 100%), 1fr));
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 210px 180px;
    align-items: center;
    gap: 6px var(--gap);
    padding: 6px 16px;
    border-top: 1px solid var(--rule);
  }
  .formats {
    display: grid;
    gap: 6px;
  }
  @media (max-width: 600px) {
    li {
      grid-template-columns: 1fr 1fr;
    }
    .heading {
      grid-column: 1 / -1;
      min-width: 0;
    }
  }
</style>
