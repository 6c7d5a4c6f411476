<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { t } from '../../../messages';
  import type { Family } from '../../../foundry/shop/index';
  import { stagesOf } from '../../../foundry/shop/works';
  import Card from '../../components/Card.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Picker from '../../components/Picker.svelte';
  import Swatch from '../../components/Swatch.svelte';
  import { changeShop, deleteFromShop, type SectionProps } from '../change';
  import { changeWorks } from './change';
  import Route from './Route.svelte';

  let { shop }: SectionProps = $props();
  const stages = $derived(stagesOf(shop.works));
  const own = $derived(shop.families.filter(({ route }) => route));
  const usual = $derived(shop.families.filter(({ route }) => !route));

  const routed = (family: Family, route: string[] | undefined): { families: Family[] } => ({
    families: shop.families.map((other) => (other === family ? { ...family, route } : other)),
  });
</script>

<Card title={t.works.usualRoute} hint={t.works.routeHint} label={t.works.usualRoute}>
  <Route route={shop.works.route} {stages} onchange={(route) => changeWorks({ route })} />
</Card>

{#each own as family (family.name)}
  <section class="card padded stack" aria-label={family.name}>
    <div class="row">
      <h2 class="grow"><Swatch name={family.name} colour={family.colour} /></h2>
      <IconButton
        icon={Trash}
        label={t.app.deleteNamed(t.works.routeOf(family.name))}
        onclick={() => deleteFromShop(t.works.routeOf(family.name), routed(family, undefined))}
      />
    </div>
    <Route route={family.route!} {stages} onchange={(route) => changeShop(routed(family, route))} />
  </section>
{/each}

<div class="card padded fields">
  <Picker
    label={t.works.ownRoute}
    options={usual}
    nameOf={({ name }) => name}
    onpick={(family) => changeShop(routed(family, shop.works.route))}
  />
  <NumberField
    label={t.works.earlyWeight}
    hint={t.works.earlyHint}
    unit="%"
    value={100 * shop.works.earlyWeight}
    least={0}
    most={100}
    oncommit={(percent) => changeWorks({ earlyWeight: percent / 100 })}
  />
</div>

<style>
  .fields {
    grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
  }
</style>
