<!-- Which scenarios are compared, and what they are all asked. -->
<script lang="ts">
  import { t } from '../../../messages';
  import { SCHEDULE_PICKS } from '../../../foundry/scenario';
  import { EFFORTS, MOST_SCENARIOS, type Effort, type Terms } from '../../../plan/compare/comparison';
  import type { ScenarioLabel } from '../../../store/saved';
  import Select from '../../components/Select.svelte';
  import Tick from '../../components/Tick.svelte';
  import { comparing } from './comparing.svelte';

  /** `ids` are those of `labels` that are compared. */
  let { labels, ids, terms }: { labels: ScenarioLabel[]; ids: string[]; terms: Terms } = $props();

  const change = (part: Partial<Terms>): void => void (comparing.terms = { ...terms, ...part });
</script>

<section class="card padded stack">
  {#if labels.length > 2 || ids.length < 2}
    <div role="group" aria-label={t.compare.scenarios}>
      <p class="small muted">
        <strong>{t.compare.scenarios}</strong> · {t.compare.mostScenarios(MOST_SCENARIOS)}
      </p>
      <div class="row ticks">
        {#each labels as { id, name } (id)}
          {@const checked = ids.includes(id)}
          <Tick
            label={name}
            {checked}
            disabled={!checked && ids.length >= MOST_SCENARIOS}
            onchange={() => (comparing.chosen = checked ? ids.filter((other) => other !== id) : [...ids, id])}
          />
        {/each}
      </div>
    </div>
  {/if}
  <div class="fields">
    <Select
      label={t.compare.pick}
      value={terms.pick}
      options={SCHEDULE_PICKS.map((value) => ({ value, label: t.schedule.picks[value] }))}
      onchoose={(pick) => change({ pick })}
    />
    <Select
      label={t.compare.effort}
      value={terms.effort}
      options={(Object.keys(EFFORTS) as Effort[]).map((value) => ({
        value,
        label: t.compare.efforts[value],
      }))}
      onchoose={(effort) => change({ effort })}
    />
  </div>
</section>

<style>
  section {
    gap: 4px;
    padding-block: 10px 14px;
  }
  .ticks {
    gap: 0 20px;
  }
  .fields {
    grid-template-columns: repeat(auto-fit, minmax(min(150px, 45%), 1fr));
    align-items: end;
  }
</style>
