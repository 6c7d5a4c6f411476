<!-- Stands in for the plan while the shop has no treatment furnace. -->
<script lang="ts">
  import { t } from '../../messages';
  import { newTreatmentFurnace, type Treatment } from '../../foundry/shop/treatment';
  import FirstQuestion from '../planning/FirstQuestion.svelte';
  import CapacityField from '../shop/CapacityField.svelte';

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
  <CapacityField value={capacityKg} oncommit={(kg) => (capacityKg = kg)} />
</FirstQuestion>
