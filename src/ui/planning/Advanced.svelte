<script lang="ts">
  import { untrack } from 'svelte';
  import { own } from '../../foundry/lists';
  import { t } from '../../messages';
  import type { SearchSettings } from '../../foundry/scenario';
  import Dialog from '../components/Dialog.svelte';
  import NumberField from '../components/NumberField.svelte';
  import Select from '../components/Select.svelte';

  interface Props {
    methods: readonly string[];
    settings: SearchSettings;
    onsettings: (settings: SearchSettings) => void;
    onclose: () => void;
  }
  let { methods, settings, onsettings, onclose }: Props = $props();
  const draft: SearchSettings = $state({ ...untrack(() => settings) });
</script>

<Dialog
  title={t.planning.advanced}
  submitLabel={t.planning.plan}
  onsubmit={() => onsettings({ ...draft })}
  {onclose}
>
  <Select
    label={t.planning.method}
    value={draft.method}
    options={methods.map((value) => ({ value, label: own(t.planning.methods, value) ?? value }))}
    onchoose={(method) => (draft.method = method)}
  />
  <div class="fields">
    <NumberField
      label={t.planning.time}
      unit={t.units.seconds}
      placeholder={t.planning.automatic}
      optional
      value={draft.ms && draft.ms / 1000}
      least={0.05}
      most={3600}
      oncommit={(seconds) => (draft.ms = seconds && seconds * 1000)}
    />
    <NumberField
      label={t.planning.seed}
      value={draft.seed}
      whole
      least={0}
      most={999_999_999}
      oncommit={(seed) => (draft.seed = seed)}
    />
  </div>
  {#if draft.method !== methods[0]}
    <div class="fields">
      {#each [['population', 4, 1000], ['generations', 1, 100_000]] as const as [size, least, most] (size)}
        <NumberField
          label={t.planning[size]}
          placeholder={t.planning.asPublished}
          optional
          whole
          value={draft[size]}
          {least}
          {most}
          oncommit={(value) => (draft[size] = value)}
        />
      {/each}
    </div>
  {/if}
  <p class="small muted">{t.planning.advancedHint}</p>
</Dialog>
