/**
 * Keeps the screen on until the returned function is called. A browser drops the lock whenever the
 * page is hidden, so it is taken again each time the page shows.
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
      onresult(true);
    } catch {
      // There is no lock on a plain-HTTP host or in an old browser, and none on a low battery.
      onresult(false);
    }
  }

  document.addEventListener('visibilitychange', take);
  void take();
  return () => {
    ended = true;
    document.removeEventListener('visibilitychange', take);
    void lock?.release();
  };
}
