<script lang="ts">
  import { dayOf } from '../../foundry/calendar';
  import { t } from '../../messages';
  import Paged from '../components/Paged.svelte';
  import { go } from '../shell/route.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import ScenarioActions from './ScenarioActions.svelte';
  import { openScenario } from './scenarios';

  async function open(id: string): Promise<void> {
    if (await openScenario(id)) go('today');
  }
</script>

<section class="stack">
  <h2>{t.home.scenarios}</h2>
  <div class="card">
    <Paged items={workspace.labels} first={4}>
      {#snippet row(label)}
        <div class="scenario">
          <button class="grow" onclick={() => open(label.id)}>
            <span class="name">
              <strong class="two-lines">{label.name}</strong>
              {#if label.demo}<span class="badge">{t.app.madeUp}</span>{/if}
              {#if label.id === workspace.current?.id}<span class="badge accent">{t.home.isOpen}</span>{/if}
            </span>
            <span class="small muted">{t.home.about(label.lines, dayOf(new Date(label.changedAt)))}</span>
          </button>
          <div class="actions"><ScenarioActions {label} /></div>
        </div>
      {/snippet}
    </Paged>
  </div>
</section>

<style>
  .scenario {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    padding-right: 8px;
  }
  .grow {
    flex-basis: 280px;
    padding: 10px 16px;
  }
  .actions {
    display: flex;
    margin-left: auto;
  }
  .name {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 8px;
  }
</style>
