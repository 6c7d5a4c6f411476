<script lang="ts">
  let { size }: { size: number } = $props();
</script>

<img src="./icon.svg" alt="" width={size} height={size} />
