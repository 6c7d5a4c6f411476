<script lang="ts">
  import type { Grinding } from '../../../foundry/shop/grinding';
  import { t } from '../../../foundry/messages';
  import NumberField from '../../components/NumberField.svelte';
  import { changeGrinding } from './change';

  let { grinding }: { grinding: Grinding } = $props();
</script>

<section class="card padded stack">
  <div>
    <h3>{t.grindShop.evenness}</h3>
    <p class="small muted">{t.grindShop.aboutEvenness}</p>
  </div>
  <div class="fields">
    {#each ['effortWeight', 'countWeight'] as const as weight (weight)}
      <NumberField
        label={t.grindShop[weight]}
        value={grinding[weight]}
        least={0}
        most={1}
        oncommit={(value) => changeGrinding({ [weight]: value })}
      />
    {/each}
  </div>
</section>
