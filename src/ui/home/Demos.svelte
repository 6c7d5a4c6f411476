<script lang="ts">
  import Cog from '@lucide/svelte/icons/cog';
  import Wind from '@lucide/svelte/icons/wind';
  import type { DemoName } from '../../demos';
  import { t } from '../../messages';
  import { nextTask } from '../../planners/steps';
  import { go } from '../shell/route.svelte';
  import { today } from '../shell/today.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import TourButton from '../tour/TourButton.svelte';

  const DEMO_ICONS = [
    ['jobbing', Cog],
    ['wind', Wind],
  ] as const;

  async function openDemo(name: DemoName): Promise<void> {
    const [{ demoScenario }, { planning }] = await Promise.all([
      import('../../demos'),
      import('../shell/planning.svelte'),
    ]);
    const scenario = demoScenario(name, today());
    await nextTask();
    workspace.create(t.home.demos[name].name, scenario, true);
    // The workers search while the page saves the demo and draws Today.
    void planning.catchUp();
    go('today');
  }
</script>

<section class="stack">
  <div class="row">
    <h2>{t.home.tryDemo}</h2>
    <TourButton />
  </div>
  <div class="demos">
    {#each DEMO_ICONS as [name, Icon] (name)}
      <button class="card demo" onclick={() => openDemo(name)}>
        <span class="picture"><Icon size={26} /></span>
        <span>
          <strong>{t.home.demos[name].name}</strong><br /><span class="muted">
            {t.home.demos[name].about}
          </span>
        </span>
      </button>
    {/each}
  </div>
</section>

<style>
  h2 {
    flex: auto;
  }
  .demos {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(280px, 1fr));
    gap: var(--gap);
  }
  .demo {
    display: flex;
    align-items: start;
    gap: 14px;
    padding: 18px;
  }
  .picture {
    display: grid;
    padding: 10px;
    border-radius: var(--radius);
    background: var(--accent-wash);
    color: var(--accent);
  }
</style>
