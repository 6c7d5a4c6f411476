<!-- A button that offers tables in each format. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { ComponentProps } from 'svelte';
  import { t } from '../../messages';
  import Dialog from '../components/Dialog.svelte';
  import FileChoice from './FileChoice.svelte';

  type Props = Omit<ComponentProps<typeof FileChoice>, 'ondone'> & {
    title: string;
    about: string;
    disabled: boolean;
  };
  let { title, about, disabled, ...file }: Props = $props();
  let open = $state(false);
  const close = (): void => void (open = false);
</script>

<button class="button" {disabled} onclick={() => (open = true)}>
  <Download size={18} />{t.exporting.export}
</button>
{#if open}
  <Dialog {title} onclose={close}>
    <p class="muted">{about}</p>
    <FileChoice {...file} ondone={close} />
  </Dialog>
{/if}
