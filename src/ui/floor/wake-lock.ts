/** Before iPadOS 18.4, an app on the Home Screen is handed a lock that does nothing. */
function isLockIdle(): boolean {
  if (!('standalone' in navigator && navigator.standalone && navigator.maxTouchPoints > 0)) return false;
  const [, major = 0, minor = 0] = /Version\/(\d+)\.(\d+)/.exec(navigator.userAgent)?.map(Number) ?? [];
  return major < 18 || (major === 18 && minor < 4);
}

/**
 * Keeps the screen on until the returned function is called. A browser drops the lock whenever the
 * page is hidden, so it is taken again each time the page shows. WebKit grants its first lock only
 * straight after a tap, so each tap asks for a lock that is not held.
 */
export function keepAwake(onresult: (isAwake: boolean) => void): () => void {
  let lock: WakeLockSentinel | undefined;
  let ended = false;

  async function take(): Promise<void> {
    if (document.hidden) return;
    try {
      const taken = await navigator.wakeLock.request('screen');
      void (ended ? taken : lock)?.release();
      lock = taken;
      onresult(!isLockIdle());
    } catch {
      // There is no lock on a plain-HTTP host or in an old browser, and none on a low battery.
      onresult(false);
    }
  }

  function onTap(): void {
    if (!lock || lock.released) void take();
  }

  document.addEventListener('visibilitychange', take);
  document.addEventListener('click', onTap, { capture: true });
  void take();
  return () => {
    ended = true;
    document.removeEventListener('visibilitychange', take);
    document.removeEventListener('click', onTap, { capture: true });
    void lock?.release();
  };
}
