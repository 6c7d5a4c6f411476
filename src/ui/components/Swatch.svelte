<!-- A colour of the palette, always with its name. -->
<script lang="ts">
  let { name, colour }: { name: string; colour: number } = $props();
</script>

<span class="swatch tinted" style:--colour={colour}><span class="clipped">{name}</span></span>

<style>
  .swatch {
    display: inline-flex;
    align-items: center;
    gap: 7px;
    min-width: 0;
    max-width: 100%;
  }
  .swatch::before {
    content: '';
    flex: none;
    width: var(--swatch, 11px);
    height: var(--swatch, 11px);
    border-radius: 3px;
    background: var(--tint);
  }
</style>
