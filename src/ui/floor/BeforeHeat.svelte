<!-- What the melter must know before charging: a wash heat, and metal to pig. -->
<script lang="ts">
  import Droplets from '@lucide/svelte/icons/droplets';
  import { chargeOf, type Job } from '../../foundry/floor/job';
  import { sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import type { Line } from '../../foundry/order';
  import type { Scenario } from '../../foundry/scenario';
  import { lastFamilyOf, washesOf, washFinder } from '../../foundry/shop/washes';
  import type { Ticket } from '../../foundry/tickets';

  let { scenario, job, lines }: { scenario: Scenario; job: Job; lines: ReadonlyMap<string, Line> } = $props();
  const { piggedKg, items } = $derived(job[0]);

  /** A heat that is taken out of turn may need a wash heat that the plan gave to another. */
  function familyToWashOut(ticket: Ticket): string | undefined {
    const { shop, done } = scenario;
    const furnace = shop.furnaces.find(({ name }) => name === ticket.place);
    const last = furnace && lastFamilyOf(shop, furnace, done);
    const family = chargeOf(ticket, lines, shop)?.of;
    return washFinder(washesOf(shop))(last, family) ? last : ticket.wash?.after;
  }
</script>

{#each job as ticket (ticket.place)}
  {@const family = familyToWashOut(ticket)}
  {#if family}
    <p>
      <Droplets size={44} />
      <span>
        <strong>{t.floor.wash(job.length > 1 ? ticket.place : undefined)}</strong>
        {t.floor.washAfter(family)}
      </span>
    </p>
  {/if}
{/each}
{#if piggedKg}<p>{t.melt.light({ minKg: sum(items, ({ kg }) => kg) + piggedKg, piggedKg })}</p>{/if}

<style>
  p {
    display: flex;
    align-items: center;
    gap: 16px;
    padding: 8px 20px;
    border-bottom: 1px solid var(--rule);
    background: var(--caution-wash);
    color: var(--caution);
    font-size: var(--far-small);
    font-weight: 600;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  strong {
    display: block;
    font-size: var(--far);
    font-weight: 700;
  }
</style>
