<script lang="ts">
  import type { Family, Shop } from '../../foundry/shop';
  import { HEEL_SHARE, suggestedWashes, withSuggestion } from '../../foundry/shop/carry-over';
  import { t } from '../../messages';
  import { paragraph } from '../../messages/format';
  import Card from '../components/Card.svelte';
  import Paged from '../components/Paged.svelte';
  import { changeShop } from './change';

  let { shop }: { shop: Shop } = $props();
  const MOST_NAMED = 6;
  const suggestions = $derived(suggestedWashes(shop));
  const words = $derived(t.materials.wash);
  const caution = $derived(shop.typical.includes('materials') ? [t.shop.typical] : []);
  const groupOf = ({ name, group }: Family): string => group ?? name;
</script>

{#if suggestions.length > 0}
  <Card list title={words.title} hint={paragraph([words.hint(HEEL_SHARE), ...caution])}>
    <Paged items={suggestions} first={5}>
      {#snippet row(suggestion)}
        {@const { from, to, worst } = suggestion}
        <div class="row">
          <p class="grow">
            <strong>
              {words.rule(groupOf(from), to.slice(0, MOST_NAMED).map(groupOf), to.length - MOST_NAMED)}
            </strong><br />
            <span class="small muted">
              {words.why(worst.from, worst.to, worst.limit, worst.added, worst.max)}
            </span>
          </p>
          <button class="button" onclick={() => changeShop(withSuggestion(shop, suggestion))}>
            {words.accept}
          </button>
        </div>
      {/snippet}
    </Paged>
  </Card>
{/if}

<style>
  div {
    padding: 10px 14px;
  }
  p {
    flex-basis: 260px;
  }
</style>
