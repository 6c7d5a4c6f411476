import type { Workbox } from 'workbox-window';
import { untilCalm } from '../../engine/busy';
import { t } from '../../messages';
import { toasts } from './toasts.svelte';
import { workspace } from './workspace.svelte';

const CHECK_EVERY_MS = 3_600_000;

/** `ready` once every file of the app is cached on this device. */
export const offline = $state({ ready: false });

let isUpdating = false;
let workbox: Workbox | undefined;
let registration: ServiceWorkerRegistration | undefined;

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

/** Listens to the registration itself, since Workbox stops listening after an update that it did not start. */
async function lookForVersion(): Promise<void> {
  try {
    // A browser forgets a registration whose first download failed.
    if (!(registration?.active ?? registration?.installing ?? registration?.waiting)) {
      workbox = new (await import('workbox-window')).Workbox('./sw.js');
      registration = await workbox.register({ immediate: true });
    }
    const watch = (): void => {
      if (registration?.installing) registration.installing.onstatechange = offer;
    };
    registration!.onupdatefound = watch;
    watch();
    offer();
    await workbox!.update();
  } catch {
    // The host is out of reach, or this is a private window, which bars service workers. The app runs all the same.
  }
}

function offer(): void {
  // The first version also waits for a moment, but replaces none.
  if (isUpdating || !registration?.waiting || !navigator.serviceWorker.controller) return;
  toasts.show({ text: t.app.newVersion, action: { label: t.app.update, run: update }, lasting: true });
}

async function update(): Promise<void> {
  isUpdating = true;
  toasts.show({ text: t.app.updating, lasting: true });
  await untilCalm();
  workbox!.messageSkipWaiting();
  isUpdating = false;
}
