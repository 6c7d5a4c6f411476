<!-- A button that leads to another screen. -->
<script lang="ts">
  import { t, type Messages } from '../../messages';
  import { linkTo } from '../shell/route.svelte';

  let { screen, section }: { screen: keyof Messages['app']['screens']; section?: string } = $props();
</script>

<a class="button" href={section ? linkTo(screen, section) : linkTo(screen)}>
  {t.app.goTo(t.app.screens[screen])}
</a>
