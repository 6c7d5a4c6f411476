<!-- A plan's totals, each beside what a plain plan reaches. -->
<script lang="ts" module>
  export interface Total {
    label: string;
    value: number;
    plain: number;
    write: (value: number) => string;
    better?: 'higher' | 'lower';
  }
</script>

<script lang="ts">
  import BadgeCheck from '@lucide/svelte/icons/badge-check';
  import { t } from '../../foundry/messages';

  interface Props {
    totals: Total[];
    /** How a figure of the plain plan is named, and what that plan is. */
    plain: { figure: (figure: string) => string; about: string };
    /** How near the plan is to the best possible. */
    verdict: string;
    searching: boolean;
    stopped: boolean;
  }
  let { totals, plain, verdict, searching, stopped }: Props = $props();

  function leads({ value, plain, write, better }: Total): boolean {
    return !!better && write(value) !== write(plain) && value > plain === (better === 'higher');
  }
</script>

<section class="card">
  <dl>
    {#each totals as total (total.label)}
      <div>
        <dt class="small muted">{total.label}</dt>
        <dd class="value" class:good={leads(total)}>{total.write(total.value)}</dd>
        <dd class="small muted">{plain.figure(total.write(total.plain))}</dd>
      </div>
    {/each}
  </dl>
  <footer class="row small">
    <strong role="status" aria-busy={searching}><BadgeCheck size={16} />{verdict}</strong>
    {#if searching}<span class="badge accent">{t.planning.searching}</span>{:else if stopped}<span
        class="badge caution"
      >
        {t.planning.stopped}
      </span>{/if}
    <span class="muted about">{plain.about}</span>
  </footer>
</section>

<style>
  footer {
    gap: 2px var(--gap);
    padding: 7px 12px;
    border-top: 1px solid var(--rule);
  }
  strong {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .about {
    margin-left: auto;
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    overflow: hidden;
  }
  div {
    flex: 1 1 auto;
    min-width: 104px;
    margin: -1px 0 0 -1px;
    padding: 10px 12px;
    border: solid var(--rule);
    border-width: 1px 0 0 1px;
  }
  .value {
    font-size: 1.375rem;
    font-variant-numeric: tabular-nums;
    font-weight: 660;
    letter-spacing: -0.02em;
    line-height: 1.25;
    white-space: nowrap;
  }
</style>
