<!-- Swallows touches for a moment after it appears, where a new button has come under the glove. -->
<script lang="ts" module>
  /** A glove bounces, and the second touch would record the next thing. */
  export const BOUNCE_MS = 700;
</script>

<script lang="ts">
  let guarding = $state(true);
  setTimeout(() => (guarding = false), BOUNCE_MS);
</script>

{#if guarding}<div></div>{/if}

<style>
  div {
    position: fixed;
    inset: 0;
    z-index: 100;
  }
</style>
