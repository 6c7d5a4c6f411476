import { untilCalm } from '../../engine/busy';
import { t } from '../../foundry/messages';
import { toasts } from './toasts.svelte';
import { workspace } from './workspace.svelte';

const CHECK_EVERY_MS = 3_600_000;

/** `ready` once every file of the app is cached on this device. */
export const offline = $state({ ready: false });

export async function keepOffline(): Promise<void> {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const { Workbox } = await import('workbox-window');
  const workbox = new Workbox('./sw.js');
  const update = async (): Promise<void> => {
    toasts.show({ text: t.app.updating, lasting: true });
    await untilCalm();
    workbox.messageSkipWaiting();
  };
  workbox.addEventListener('waiting', () =>
    toasts.show({ text: t.app.newVersion, action: { label: t.app.update, run: update }, lasting: true }),
  );
  // The old files are gone once a new version is in control, so every tab reloads, whichever one agreed.
  let isControlled = !!navigator.serviceWorker.controller;
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    if (isControlled) void workspace.saveAgain().then(() => location.reload());
    isControlled = true;
  });
  try {
    await workbox.register();
  } catch {
    // Private windows bar service workers. The app still runs; it just never says that it is ready for offline use.
    return;
  }
  // A tablet in the shop is never closed, so the browser would not look by itself.
  setInterval(() => workbox.update().catch(() => {}), CHECK_EVERY_MS);
  await navigator.serviceWorker.ready;
  offline.ready = true;
}
