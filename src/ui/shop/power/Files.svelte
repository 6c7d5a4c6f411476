<!-- The files of prices and of grid carbon that the shop holds. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { wrap } from 'comlink';
  import { whileBusy } from '../../../engine/busy';
  import { deathOf } from '../../../engine/death';
  import type { Shop } from '../../../foundry/shop';
  import { MOST_PRICE } from '../../../foundry/shop/prices';
  import { currentLocale, t } from '../../../messages';
  import type { PriceTable } from '../../../sheets/prices/table';
  import type { Reader } from '../../../sheets/worker';
  import Card from '../../components/Card.svelte';
  import FileButton from '../../components/FileButton.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import Notice from '../../components/Notice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { startReader } from '../../import/reader';
  import { messageOf } from '../../shell/toasts.svelte';
  import { deleteFromShop } from '../change';
  import { changePower, powerWith } from './change';
  import { coverageOf } from './coverage';
  import FileDialog from './FileDialog.svelte';

  let { shop }: { shop: Shop } = $props();
  let opened = $state.raw<{ name: string; table: PriceTable }>();
  let fault = $state<string>();

  async function open(file: File): Promise<void> {
    const worker = startReader();
    fault = undefined;
    try {
      const reading = wrap<Reader>(worker).readPrices(file, currentLocale());
      opened = { name: file.name, table: await whileBusy(Promise.race([reading, deathOf(worker)])) };
    } catch (error) {
      fault = t.materials.sheet.notRead(file.name, messageOf(error));
    } finally {
      worker.terminate();
    }
  }
</script>

<Card title={t.tariff.files} hint={t.tariff.filesHint}>
  {#snippet actions()}
    <FileButton accept="" onfile={open}><FolderOpen size={18} />{t.tariff.open}</FileButton>
  {/snippet}
  {#if fault}
    <Notice tone="bad" text={fault}>
      <button class="button" onclick={() => (fault = undefined)}>{t.app.close}</button>
    </Notice>
  {/if}
  {#each ['prices', 'carbon'] as const as kind (kind)}
    {@const series = shop.power?.[kind]}
    {#if series}
      <div class="row file">
        <div class="grow">
          <h3 class="two-lines">{t.tariff.kinds[kind]}: {series.source}</h3>
          <p class="small muted">{coverageOf(series)}</p>
        </div>
        {#if kind === 'prices'}
          <NumberField
            label={t.tariff.surcharge}
            unit={shop.prices.currency.slice(0, 6)}
            value={shop.power?.surcharge ?? 0}
            least={-MOST_PRICE}
            most={MOST_PRICE}
            oncommit={(surcharge) => changePower({ surcharge })}
          />
        {/if}
        <IconButton
          icon={Trash}
          label={t.app.deleteNamed(series.source)}
          onclick={() => deleteFromShop(series.source, powerWith({ [kind]: undefined }))}
        />
      </div>
    {/if}
  {/each}
</Card>

{#if opened}
  <FileDialog {...opened} currency={shop.prices.currency} onclose={() => (opened = undefined)} />
{/if}

<style>
  .file {
    padding-top: var(--gap);
    border-top: 1px solid var(--rule);
  }
  .grow {
    flex-basis: 240px;
  }
  .file > :global(.field) {
    width: 170px;
  }
</style>
