<!-- Stands in for the plan while the shop has no treatment furnace. -->
<script lang="ts">
  import { t } from '../../foundry/messages';
  import { MOST_KG } from '../../foundry/order';
  import { newTreatmentFurnace, type Treatment } from '../../foundry/shop/treatment';
  import WeightField from '../components/WeightField.svelte';
  import FirstQuestion from '../planning/FirstQuestion.svelte';

  let {
    treatment,
    submitLabel,
    onanswer,
  }: { treatment: Treatment; submitLabel: string; onanswer: (treatment: Treatment) => void } = $props();
  let capacityKg = $state<number>();

  function plan(): void {
    onanswer({
      ...treatment,
      furnaces: [newTreatmentFurnace(t.treatShop.furnaceName(1), capacityKg!)],
    });
  }
</script>

<FirstQuestion question={t.treat.furnaceQuestion} hint={t.treat.furnaceHint} {submitLabel} onsubmit={plan}>
  <WeightField
    label={t.shop.capacity}
    whole
    value={capacityKg}
    least={1}
    most={MOST_KG}
    oncommit={(kg) => (capacityKg = kg)}
  />
</FirstQuestion>
