<!-- What one moulding line makes on one day, and the heats that it is for. -->
<script lang="ts">
  import { t } from '../../messages';
  import { mouldsOn, type MouldList } from '../../plan/today/mould';
  import Card from '../components/Card.svelte';
  import Paged from '../components/Paged.svelte';
  import LineName from '../planning/LineName.svelte';

  let { list }: { list: MouldList } = $props();
  const FIRST = 8;
</script>

<Card list minor title={list.place} label={t.mould.listOf(list.place)}>
  {#snippet actions()}<p class="muted">{t.mould.summary(mouldsOn([list]), list.hours)}</p>{/snippet}
  <Paged items={list.lots} first={FIRST}>
    {#snippet row(lot)}
      <div class="lot">
        <LineName line={lot}>
          {#if lot.late}<span class="badge bad">{t.planning.late}</span>{/if}
        </LineName>
        <p>
          <strong>{t.mould.moulds(lot.moulds)}</strong>
          {#if lot.flasks}<span class="small muted">{t.mould.flasks(lot.flasks)}</span>{/if}
        </p>
        {#if lot.heats[0]}
          <p>
            {t.mould.heats(lot.heats.map(({ number }) => number))}
            <span class="small muted">{t.mould.pouredOn([...new Set(lot.heats.map(({ day }) => day))])}</span>
          </p>
        {/if}
      </div>
    {/snippet}
  </Paged>
</Card>

<style>
  .lot {
    display: grid;
    grid-template-columns: minmax(0, 2.6fr) minmax(0, 1fr) minmax(0, 1.2fr);
    align-items: center;
    gap: 2px 14px;
    min-height: 56px;
    padding: 6px 14px;
  }
  .lot p {
    display: grid;
    overflow-wrap: anywhere;
  }
  @media (max-width: 600px) {
    .lot {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
    .lot > :global(:first-child) {
      grid-column: 1 / -1;
    }
  }
</style>
