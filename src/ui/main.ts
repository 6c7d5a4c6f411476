import { mount } from 'svelte';
import App from './shell/App.svelte';
import { keepOffline } from './shell/offline.svelte';
import { workspace } from './shell/workspace.svelte';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';

void workspace.start().then(() => {
  mount(App, { target: document.body });
  void keepOffline();
});
