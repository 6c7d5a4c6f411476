<script lang="ts">
  import { untrack } from 'svelte';
  import type { Family, Shop } from '../../../foundry/shop';
  import { limitKey, strictest, termsOf } from '../../../foundry/shop/limit-terms';
  import { limitName } from '../../../foundry/shop/materials';
  import { ELEMENTS, isCrossed } from '../../../foundry/shop/materials-schema';
  import { t } from '../../../messages';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { workspace } from '../../shell/workspace.svelte';
  import PercentRow from './PercentRow.svelte';

  let { shop, family, onclose }: { shop: Shop; family: Family; onclose: () => void } = $props();
  const usual = ELEMENTS.slice(0, 5).map((element) => ({ of: { [element]: 1 } }));
  const limits = $state(untrack(() => strictest(family.chemistry ?? usual)));

  function faultOf(text: string): string | undefined {
    if (text === '') return undefined;
    const of = termsOf(text);
    if (!of) return t.materials.noTerms(text);
    return limits.some((limit) => limitKey(limit) === limitKey({ of })) ? t.app.nameTaken(text) : undefined;
  }

  function save(): void {
    const given = $state.snapshot(limits).filter(({ min, max }) => (min ?? max) !== undefined);
    const changed = { ...family, chemistry: given.length > 0 ? given : undefined };
    const families = shop.families.map((other) => (other.name === family.name ? changed : other));
    workspace.changeWithUndo({ shop: { ...shop, families } }, t.app.saved(family.name));
  }
</script>

<Dialog title={family.name} onsubmit={save} {onclose}>
  <p class="small muted">{t.materials.limitsHint}</p>
  {#each limits as limit, index (limit)}
    {@const name = limitName(limit)}
    <PercentRow {name} ondelete={() => limits.splice(index, 1)}>
      {#each ['min', 'max'] as const as end (end)}
        <NumberField
          label={t.materials.columns[end]}
          labelUnseen={index > 0}
          unit="%"
          optional
          exact
          value={limit[end]}
          least={0}
          most={100}
          clash={end === 'max' && isCrossed(limit)
            ? t.materials.crossed(name, limit.min!, limit.max!)
            : undefined}
          oncommit={(percent) => (limit[end] = percent)}
        />
      {/each}
    </PercentRow>
  {/each}
  {#key limits.length}
    <Field
      label={t.materials.addLimit}
      hint={t.materials.addLimitHint}
      text=""
      {faultOf}
      oncommit={(text) => text && limits.push({ of: termsOf(text)! })}
    />
  {/key}
</Dialog>
