<!-- Stands in for the plan while the shop has no grinders. -->
<script lang="ts">
  import { MOST_GRINDERS, newRoster, TYPICAL_ROSTER } from '../../foundry/grinding';
  import { t } from '../../foundry/messages';
  import NumberField from '../components/NumberField.svelte';
  import { planWithRoster } from './planning';

  let count = $state(TYPICAL_ROSTER.count);
  let fine = $state(TYPICAL_ROSTER.fine);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    planWithRoster(newRoster(count, fine));
  }
</script>

<form class="card padded stack" onsubmit={submit}>
  <div>
    <h2>{t.grind.rosterQuestion}</h2>
    <p class="muted">{t.grind.rosterHint}</p>
  </div>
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
  <button class="button primary">{t.grind.shareOut}</button>
</form>

<style>
  form {
    width: min(100%, 420px);
    margin: 32px auto;
  }
</style>
