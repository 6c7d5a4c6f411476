<script lang="ts">
  import { sum } from '../../../foundry/lists';
  import { t } from '../../../messages';
  import { kg, number } from '../../../messages/format';
  import { explainNoMix } from '../../../planners/charge/explain';
  import type { Charges } from '../../../planners/charge/report';
  import Card from '../../components/Card.svelte';
  import Notice from '../../components/Notice.svelte';
  import { unitsOf } from './words';

  let { charges, currency }: { charges: Charges; currency: string } = $props();
  const words = t.charging;
  const money = (cost: number): string => `${number(cost)}\u00a0${currency}`;
</script>

<Card title={words.toBuy} label={words.toBuy} hint={words.aboutBuying}>
  {#if charges.typical}<Notice tone="caution" text={words.typical} />{/if}
  {#each charges.unmixed as { family, noMix } (family)}
    <Notice tone="caution" text="{family}: {explainNoMix(noMix)}" />
  {/each}
  <div class="divided">
    {#each charges.weeks as { monday, purchases }, index (monday)}
      {@const wanted = purchases.filter((purchase) => purchase.kg > 0)}
      <details open={index === 0}>
        <summary>
          {words.week(monday)} <span class="muted">· {money(sum(wanted, ({ cost }) => cost))}</span>
        </summary>
        {#if wanted.length === 0}
          <p class="muted">{words.inStock}</p>
        {:else}
          <table>
            <thead>
              <tr>
                <th>{words.material}</th>
                {#each [words.used, words.buy, words.cost] as name (name)}<th
                    class="figure"
                    class:used={name === words.used}
                  >
                    {name}
                  </th>{/each}
              </tr>
            </thead>
            <tbody>
              {#each wanted as purchase (purchase.material)}
                <tr>
                  <td>{purchase.material} <span class="small muted">{unitsOf(purchase)}</span></td>
                  <td class="figure muted used">{kg(Math.ceil(purchase.usedKg - 1e-9))}</td>
                  <td class="figure"><strong>{kg(purchase.kg)}</strong></td>
                  <td class="figure">{money(purchase.cost)}</td>
                </tr>
              {/each}
            </tbody>
          </table>
        {/if}
      </details>
    {/each}
  </div>
  {#if charges.unknownKg > 0}<p class="small muted">{words.unknown(charges.unknownKg)}</p>{/if}
</Card>

<style>
  summary {
    min-height: var(--touch);
  }
  td:first-child {
    overflow-wrap: anywhere;
  }
  @media (width < 480px) {
    th,
    td {
      padding-inline: 4px;
      font-size: var(--small);
    }
    .used {
      display: none;
    }
  }
  .figure {
    width: 20%;
    text-align: right;
  }
</style>
