<script lang="ts">
  import type { Grinding } from '../../../foundry/shop/grinding';
  import { t } from '../../../messages';
  import Card from '../../components/Card.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { changeGrinding } from './change';

  let { grinding }: { grinding: Grinding } = $props();
</script>

<Card minor title={t.grindShop.evenness} hint={t.grindShop.aboutEvenness}>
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
</Card>
