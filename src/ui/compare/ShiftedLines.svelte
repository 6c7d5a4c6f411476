<script lang="ts">
  import { t } from '../../messages';
  import { shortDay } from '../../messages/format';
  import type { Shift } from '../../plan/compare/shifts';
  import Card from '../components/Card.svelte';
  import Paged from '../components/Paged.svelte';
  import LineName from '../planning/LineName.svelte';

  let { title, lines }: { title: string; lines: Shift[] } = $props();
  const sooner = $derived(lines.filter(({ days }) => days < 0).length);
</script>

{#if lines.length > 0}<Card list {title} hint={t.compare.shifts(sooner, lines.length - sooner)}>
    <Paged items={lines} first={6}>
      {#snippet row(line)}
        <div class="line">
          <LineName line={{ ...line, pieces: 0 }} dated />
          <span class="day">
            <span class="small muted">{t.enquiry.due}</span>{line.due ? shortDay(line.due) : '–'}
          </span>
          <span class="day">
            <span class="small muted">{t.compare.shift(line.days)}</span>{t.enquiry.moves(line.from, line.to)}
          </span>
          <span>
            {#if line.late}
              <span class="badge" class:bad={line.late === 'made'} class:good={line.late === 'saved'}>
                {t.enquiry.late[line.late]}
              </span>
            {:else if line.due}
              <span class="badge">{t.enquiry.stillOnTime}</span>
            {/if}
          </span>
        </div>
      {/snippet}
    </Paged>
  </Card>{/if}

<style>
  .line {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 68px 140px 110px;
    align-items: center;
    gap: 2px var(--gap);
    padding: 6px 14px;
  }
  .day {
    display: grid;
  }
  @media (max-width: 600px) {
    .line {
      grid-template-columns: 68px 1fr auto;
    }
    .line > :global(:first-child) {
      grid-column: 1 / -1;
    }
  }
</style>
