<!-- Says what the colours of a chart stand for. -->
<script lang="ts">
  let { entries }: { entries: readonly { name: string; colour: string }[] } = $props();
</script>

<ul class="row small muted">
  {#each entries as { name, colour } (name)}<li><span style:background={colour}></span>{name}</li>{/each}
</ul>

<style>
  li {
    display: flex;
    align-items: center;
    gap: 5px;
  }
  span {
    width: 10px;
    height: 10px;
    border-radius: 3px;
  }
</style>
