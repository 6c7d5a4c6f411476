import { t } from '../../foundry/messages';
import { toasts } from './toasts.svelte';

/** `ready` once every file of the app is cached on this device. */
export const offline = $state({ ready: false });

export async function keepOffline(): Promise<void> {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const { Workbox } = await import('workbox-window');
  const workbox = new Workbox('./sw.js');
  const update = (): void => {
    workbox.addEventListener('controlling', () => location.reload());
    workbox.messageSkipWaiting();
  };
  workbox.addEventListener('waiting', () =>
    toasts.show({ text: t.app.newVersion, action: { label: t.app.update, run: update }, lasting: true }),
  );
  try {
    await workbox.register();
  } catch {
    // Private windows bar service workers. The app still runs; it just never says that it is ready for offline use.
    return;
  }
  await navigator.serviceWorker.ready;
  offline.ready = true;
}
