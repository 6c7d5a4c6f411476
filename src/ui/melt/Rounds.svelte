<!-- A day's heats in order. Heats that pour into one mould stand in one frame. -->
<script lang="ts">
  import Link from '@lucide/svelte/icons/link';
  import { groupBy } from '../../foundry/lists';
  import { t } from '../../messages';
  import type { ReportedDay, ReportedHeat } from '../../planners/melt/report';
  import Soon from '../components/Soon.svelte';
  import HeatCard from './HeatCard.svelte';
  import { castingName } from '../../planners/label';

  import type { Hand } from '../planning/hand.svelte';

  let { planned, furnaceCount, hand }: { planned: ReportedDay; furnaceCount: number; hand?: Hand } = $props();
  const { day, heats } = $derived(planned);
  const sideBySide = $derived(furnaceCount > 1);

  const isLinked = (heat: ReportedHeat): boolean =>
    heat.castings.some(({ sharedWith }) => sharedWith.length > 0);
  const rounds = $derived([...groupBy(heats, (heat) => (sideBySide ? heat.round : 0))]);

  function sharedCastings(
    linked: ReportedHeat[],
  ): { name: string; shares: { furnace: string; kg: number }[] }[] {
    const shares = linked.flatMap(({ furnace, castings }) =>
      castings.filter(({ sharedWith }) => sharedWith.length > 0).map((casting) => ({ furnace, ...casting })),
    );
    return [...groupBy(shares, ({ line }) => line).values()].map((parts) => ({
      name: t.planning.pieces(parts[0]!.pieces, castingName(parts[0]!)),
      shares: parts,
    }));
  }
</script>

{#snippet cards(members: ReportedHeat[])}
  {#if members.length > 0}
    <div class="cards" class:sideBySide style:--furnaces={furnaceCount}>
      {#each members as heat (heat.number)}<Soon><HeatCard {heat} {day} {hand} /></Soon>{/each}
    </div>
  {/if}
{/snippet}

{#each rounds as [round, members] (round)}
  <div class="round">
    {#if sideBySide}<p class="small muted">{t.melt.round(round + 1)}</p>{/if}
    {#each groupBy(members.filter(isLinked), (heat) => heat.family) as [family, linked] (family)}
      <div class="linked tinted" style:--colour={linked[0]!.colour}>
        {#each sharedCastings(linked) as { name, shares }, index (index)}
          <p class="link">
            <Link size={16} /><span>
              <strong>{t.melt.pouredTogether}</strong>
              {t.melt.shares(name, shares)}
            </span>
          </p>
        {/each}
        {@render cards(linked)}
      </div>
    {/each}
    {@render cards(members.filter((heat) => !isLinked(heat)))}
  </div>
{/each}

<style>
  .round,
  .linked {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
  .linked {
    padding: 8px 6px 6px;
    border-radius: calc(var(--radius) + 6px);
    background: color-mix(in oklab, var(--tint) 24%, var(--page));
  }
  .link {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 0 8px;
  }
  /* A round has no more heats than there are furnaces, so they share the width. */
  .sideBySide {
    --least: max(330px, 100% / var(--furnaces) - var(--gap));
    grid-template-columns: repeat(auto-fill, minmax(min(100%, var(--least)), 1fr));
  }
</style>
