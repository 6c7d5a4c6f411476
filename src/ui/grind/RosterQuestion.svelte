<!-- Stands in for the plan while the shop has no grinders. -->
<script lang="ts">
  import { MOST_GRINDERS, newRoster, TYPICAL_ROSTER } from '../../foundry/shop/grinding';
  import { t } from '../../messages';
  import NumberField from '../components/NumberField.svelte';
  import FirstQuestion from '../planning/FirstQuestion.svelte';
  import { planWithRoster } from './planning';

  let count = $state(TYPICAL_ROSTER.count);
  let fine = $state(TYPICAL_ROSTER.fine);
</script>

<FirstQuestion
  question={t.grind.rosterQuestion}
  hint={t.grind.rosterHint}
  submitLabel={t.grind.shareOut}
  onsubmit={() => planWithRoster(newRoster(count, fine))}
>
  <NumberField
    label={t.grind.howMany}
    whole
    value={count}
    least={1}
    most={MOST_GRINDERS}
    oncommit={(value) => {
      count = value;
      fine = Math.min(fine, value);
    }}
  />
  <NumberField
    label={t.grind.howManyFine}
    whole
    value={fine}
    least={0}
    most={count}
    oncommit={(value) => (fine = value)}
  />
</FirstQuestion>
