<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { t } from '../../../messages';
  import { weekdayName } from '../../../messages/format';
  import type { Shop } from '../../../foundry/shop/index';
  import type { Shift } from '../../../foundry/shop/works';
  import Card from '../../components/Card.svelte';
  import Field from '../../components/Field.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import Tick from '../../components/Tick.svelte';
  import { between, hoursOf, timeOf } from '../time-of-day';
  import { changeWorks } from './change';

  let { shop }: { shop: Shop } = $props();
  const SHIFT_HOURS = 8;
  const FIRST_START = 6;
</script>

<Card title={t.works.shifts} hint={t.works.shiftsHint}>
  {#each shop.calendar.workingDays as weekday (weekday)}
    {@const name = weekdayName(weekday)}
    {@const shifts = shop.works.shifts[weekday - 1]!}
    {@const change = (changed: Shift[]): void =>
      changeWorks({ shifts: shop.works.shifts.with(weekday - 1, changed) })}
    {@const next = shifts.at(-1)?.to ?? FIRST_START}
    <div class="row">
      <strong>{name}</strong>
      {#each shifts as shift, index (index)}
        <div class="shift">
          {#each ['from', 'to'] as const as end (end)}
            <Field
              type="time"
              labelUnseen
              label={t.works.shiftTime(t.works[end], name, index + 1)}
              text={timeOf(shift[end])}
              faultOf={(time) => (time ? undefined : t.works.enterTime)}
              oncommit={(time) =>
                change(
                  shifts.with(
                    index,
                    end === 'from' ? between(hoursOf(time), shift.to) : between(shift.from, hoursOf(time)),
                  ),
                )}
            />
          {/each}
          <IconButton
            icon={X}
            label={t.app.deleteNamed(t.works.shiftNamed(name, index + 1))}
            onclick={() => change(shifts.toSpliced(index, 1))}
          />
        </div>
      {/each}
      <IconButton
        outlined
        icon={Plus}
        label={t.works.addShift(name)}
        onclick={() => change([...shifts, between(next, next + SHIFT_HOURS)])}
      />
    </div>
  {/each}
  <Tick
    label={t.works.unattended}
    checked={shop.works.treatsUnattended}
    onchange={(treatsUnattended) => changeWorks({ treatsUnattended })}
  />
</Card>

<style>
  strong {
    width: 100px;
  }
  .shift {
    display: flex;
    gap: 4px;
    min-width: 0;
  }
  @media (max-width: 600px) {
    .row {
      justify-content: space-between;
      row-gap: 4px;
    }
    .shift {
      flex-basis: 100%;
      order: 1;
    }
    .shift > :global(div) {
      flex: 1;
    }
  }
</style>
