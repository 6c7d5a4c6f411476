<script lang="ts">
  import { t } from '../../../messages';
  import type { SectionProps } from '../change';
  import Evenness from './Evenness.svelte';
  import Finishes from './Finishes.svelte';
  import Materials from './Materials.svelte';
  import Roster from './Roster.svelte';
  import WeightBands from './WeightBands.svelte';

  let { shop }: SectionProps = $props();
  const grinding = $derived(shop.grinding);
</script>

<Roster {grinding} />
<div class="heading">
  <h2>{t.grindShop.factors}</h2>
  <p class="muted">{t.grindShop.aboutFactors}</p>
</div>
<div class="tables">
  <WeightBands {grinding} />
  <div class="stack">
    <Finishes factors={grinding.factors} />
    <Evenness {grinding} />
  </div>
</div>
<Materials factors={grinding.factors} families={shop.families} />

<style>
  .heading {
    margin-top: var(--gap);
  }
  .tables {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr));
    align-items: start;
    gap: var(--gap);
  }
</style>
