import { mount } from 'svelte';
import { device } from './locale/device.svelte';
import Localised from './locale/Localised.svelte';
import { keepOffline } from './shell/offline.svelte';
import { workspace } from './shell/workspace.svelte';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';

// The language comes first, since opening a scenario may have something to say.
void device.start().then(async () => {
  await workspace.start();
  mount(Localised, { target: document.body });
  void keepOffline();
});
