<script lang="ts">
  import { t } from '../../messages';
  import { percent } from '../../messages/format';
  import { reweighted } from '../../foundry/shop/priority-weights';
  import { PRIORITY_RULES, type PriorityWeights } from '../../foundry/shop';
  import Card from '../components/Card.svelte';
  import { PRIORITY_PARTS } from '../orders/priority-parts';
  import { changeShop, type SectionProps } from './change';

  let { shop }: SectionProps = $props();
  /** The weights as a drag found them; rounding at every step would otherwise shift the other two. */
  let beforeDrag: PriorityWeights | undefined;

  function drag(part: keyof PriorityWeights, weight: number): void {
    beforeDrag ??= shop.priorityWeights;
    changeShop({ priorityWeights: reweighted(beforeDrag, part, weight) });
  }
</script>

<div class="card divided" role="radiogroup" aria-label={t.shop.sections.priority}>
  {#each PRIORITY_RULES as rule (rule)}
    <label class="tick padded">
      <input
        type="radio"
        name="rule"
        checked={shop.priorityRule === rule}
        onchange={() => changeShop({ priorityRule: rule })}
      />
      <span>
        <strong>{t.shop.rules[rule].name}</strong><br /><span class="muted">{t.shop.rules[rule].about}</span>
      </span>
    </label>
  {/each}
</div>

{#if shop.priorityRule === 'composite'}
  <Card title={t.shop.weights}>
    {#each PRIORITY_PARTS as { part } (part)}
      <label class="weight">
        <span>
          <strong>{t.orders.parts[part]}</strong><br /><span class="small muted">{t.shop.parts[part]}</span>
        </span>
        <input
          type="range"
          min="0"
          max="1"
          step="0.01"
          value={shop.priorityWeights[part]}
          oninput={({ currentTarget }) => drag(part, currentTarget.valueAsNumber)}
          onchange={() => (beforeDrag = undefined)}
        />
        <strong class="figure">{percent(shop.priorityWeights[part])}</strong>
      </label>
    {/each}
  </Card>
{/if}

<style>
  .weight {
    display: grid;
    grid-template-columns: 1fr 1.2fr 48px;
    align-items: center;
    gap: 16px;
  }
</style>
