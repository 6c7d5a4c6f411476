<script lang="ts">
  import type { Component } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { t } from '../../messages';
  import { SHOP_SECTIONS, type ShopSection } from '../../foundry/shop';
  import type { SavedScenario } from '../../store/saved';
  import Notice from '../components/Notice.svelte';
  import { phone } from '../components/phone';
  import Screen from '../components/Screen.svelte';
  import Segments from '../components/Segments.svelte';
  import Select from '../components/Select.svelte';
  import LocaleButton from '../locale/LocaleButton.svelte';
  import { go, route } from '../shell/route.svelte';
  import Calendar from './Calendar.svelte';
  import { changeShop, type SectionProps } from './change';
  import Families from './Families.svelte';
  import Flasks from './Flasks.svelte';
  import Furnaces from './Furnaces.svelte';
  import Grinding from './grinding/Grinding.svelte';
  import Materials from './materials/Materials.svelte';
  import Power from './power/Power.svelte';
  import Prices from './Prices.svelte';
  import Priority from './Priority.svelte';
  import ShopFile from './ShopFile.svelte';
  import Treatment from './treatment/Treatment.svelte';
  import Washes from './Washes.svelte';
  import Emissions from './works/Emissions.svelte';
  import Machines from './works/Machines.svelte';
  import Routes from './works/Routes.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
  const SECTIONS: Record<ShopSection, Component<SectionProps>> = {
    furnaces: Furnaces,
    families: Families,
    washes: Washes,
    materials: Materials,
    flasks: Flasks,
    treatment: Treatment,
    grinding: Grinding,
    machines: Machines,
    routes: Routes,
    carbon: Emissions,
    prices: Prices,
    power: Power,
    calendar: Calendar,
    priority: Priority,
  };
  const shop = $derived(scenario.shop);
  const book = $derived(scenario.book);
  const section = $derived(SHOP_SECTIONS.find((name) => name === route.section) ?? SHOP_SECTIONS[0]);
  const Section = $derived(SECTIONS[section]);
  const isBlank = $derived((section === 'flasks' || section === 'families') && shop[section].length === 0);
  const wide = new MediaQuery('min-width: 1000px');
  let fileFault = $state<string>();
</script>

<Screen title={t.app.screens.shop} subject={scenario}>
  {#snippet actions()}
    <LocaleButton />
    <ShopFile {scenario} onfault={(fault) => (fileFault = fault)} />
  {/snippet}
  {#if fileFault}
    <Notice tone="bad" text={fileFault}>
      <button class="button" onclick={() => (fileFault = undefined)}>{t.app.close}</button>
    </Notice>
  {/if}
  {#if phone.current}
    <Select
      labelUnseen
      label={t.app.screens.shop}
      value={section}
      options={SHOP_SECTIONS.map((value) => ({ value, label: t.shop.sections[value] }))}
      onchoose={(name) => go('shop', name)}
    />
  {:else}
    <Segments
      label={t.app.screens.shop}
      value={section}
      options={SHOP_SECTIONS}
      columns={wide.current ? 7 : 5}
      nameOf={(name) => t.shop.sections[name]}
      onchoose={(name) => go('shop', name)}
    />
  {/if}
  {#if shop.typical.includes(section) && !isBlank}
    <Notice tone="caution" text={t.shop.typical}>
      <button
        class="button"
        onclick={() => changeShop({ typical: shop.typical.filter((other) => other !== section) })}
      >
        {t.shop.confirm}
      </button>
    </Notice>
  {/if}
  <p class="muted">{t.shop.about[section]}</p>
  <Section {shop} {book} />
</Screen>
