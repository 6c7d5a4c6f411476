<!-- A name that must be given, and that no other item of its list may have. -->
<script lang="ts">
  import { t } from '../../messages';
  import Field from './Field.svelte';

  interface Props {
    label: string;
    labelUnseen?: boolean;
    name: string;
    hint?: string;
    taken?: readonly string[];
    suggestions?: readonly string[];
    oncommit: (name: string) => void;
  }
  let { name, taken = [], ...field }: Props = $props();

  function faultOf(text: string): string | undefined {
    if (text === '') return t.app.needed;
    return taken.some((other) => other.toLowerCase() === text.toLowerCase())
      ? t.app.nameTaken(text)
      : undefined;
  }
</script>

<Field {...field} text={name} {faultOf} />
