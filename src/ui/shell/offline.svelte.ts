import { untilCalm } from '../../engine/busy';
import { t } from '../../foundry/messages';
import { toasts } from './toasts.svelte';
import { workspace } from './workspace.svelte';

const CHECK_EVERY_MS = 3_600_000;

/** `ready` once every file of the app is cached on this device. */
export const offline = $state({ ready: false });

let isUpdating = false;

export async function keepOffline(): Promise<void> {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  // The old files are gone once a new version is in control, so every tab reloads, whichever one agreed.
  let isControlled = !!navigator.serviceWorker.controller;
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    if (isControlled) void workspace.saveAgain().then(() => location.reload());
    isControlled = true;
  });
  // A tablet in the shop is never closed, so the browser would not look by itself.
  setInterval(lookForVersion, CHECK_EVERY_MS);
  addEventListener('online', lookForVersion);
  void lookForVersion();
  await navigator.serviceWorker.ready;
  offline.ready = true;
}

/** Starts from nothing each time, so that no failed download or closed prompt has a bearing on the next. */
async function lookForVersion(): Promise<void> {
  try {
    // A browser forgets a registration whose first download failed.
    const registration = await navigator.serviceWorker.register('./sw.js');
    const watch = (): void => {
      if (registration.installing) registration.installing.onstatechange = () => offer(registration);
    };
    registration.onupdatefound = watch;
    watch();
    offer(registration);
    await registration.update();
  } catch {
    // The host is out of reach, or this is a private window, which bars service workers. The app runs all the same.
  }
}

function offer(registration: ServiceWorkerRegistration): void {
  // The first version also waits for a moment, but replaces none.
  if (isUpdating || !registration.waiting || !navigator.serviceWorker.controller) return;
  const action = { label: t.app.update, run: () => update(registration) };
  toasts.show({ text: t.app.newVersion, action, lasting: true });
}

async function update(registration: ServiceWorkerRegistration): Promise<void> {
  isUpdating = true;
  toasts.show({ text: t.app.updating, lasting: true });
  await untilCalm();
  // The message that Workbox's service worker listens for.
  registration.waiting?.postMessage({ type: 'SKIP_WAITING' });
  isUpdating = false;
}
