const MARK = 'data-pointed-at';
const TAKING_OVER = ['pointerdown', 'wheel', 'keydown'];

/**
 * Marks the first match of `selector` beside `bar`, whenever there is one: plans arrive late, and are drawn in parts.
 * Keeps it in view until the user touches the screen. Returns how to stop.
 */
export function pointAt(selector: string, bar: HTMLElement): () => void {
  const screen = bar.parentElement!;
  const listening = new AbortController();
  let target: Element | null = null;
  let keepsInView = true;
  let frame = 0;

  function point(): void {
    const found = screen.querySelector(selector);
    if (found !== target) {
      target?.removeAttribute(MARK);
      found?.setAttribute(MARK, '');
      target = found;
    }
    if (keepsInView) target?.scrollIntoView({ block: 'nearest' });
  }

  function pointSoon(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(point);
  }

  const options = { signal: listening.signal, passive: true, capture: true };
  for (const type of TAKING_OVER)
    screen.addEventListener(type, (event) => (keepsInView &&= bar.contains(event.target as Node)), options);
  addEventListener('resize', pointSoon, options);
  const observer = new MutationObserver(pointSoon);
  observer.observe(screen, { childList: true, subtree: true });
  pointSoon();

  return () => {
    listening.abort();
    observer.disconnect();
    cancelAnimationFrame(frame);
    target?.removeAttribute(MARK);
  };
}
