import type { Attachment } from 'svelte/attachments';

export interface Drag {
  /** What follows the finger. */
  label: string;
  /** `spot` is the `data-spot` of the element under the finger. */
  drop(spot: string): void;
}

/** A finger that moves less than this has tapped. */
const TAP_PIXELS = 8;
const EDGE_PIXELS = 64;
const SCROLL_PIXELS = 12;

/** Lets a handle with `touch-action: none` be dragged onto any element with a `data-spot`. A tap stays a click. */
export function draggable(drag: () => Drag): Attachment<HTMLElement> {
  return (handle) => {
    let ending: AbortController | undefined;
    const begin = (down: PointerEvent): void => {
      if (!down.isPrimary || down.button !== 0 || handle.matches(':disabled')) return;
      ending = new AbortController();
      follow(handle, down, drag(), ending);
    };
    handle.addEventListener('pointerdown', begin);
    return () => {
      handle.removeEventListener('pointerdown', begin);
      ending?.abort();
    };
  };
}

function follow(
  handle: HTMLElement,
  down: PointerEvent,
  { label, drop }: Drag,
  ending: AbortController,
): void {
  const { signal } = ending;
  const scroller = handle.closest('.body')!;
  const ghost = Object.assign(document.createElement('div'), {
    className: 'ghost clipped',
    textContent: label,
  });
  let { clientX: x, clientY: y } = down;
  let over: HTMLElement | null | undefined;

  function aim(): void {
    over?.classList.remove('aimed-at');
    over = document.elementFromPoint(x, y)?.closest<HTMLElement>('[data-spot]');
    if (over?.contains(handle)) over = undefined;
    over?.classList.add('aimed-at');
  }

  function frame(): void {
    if (signal.aborted) return;
    const { top, bottom } = scroller.getBoundingClientRect();
    scroller.scrollTop += SCROLL_PIXELS * (Number(y > bottom - EDGE_PIXELS) - Number(y < top + EDGE_PIXELS));
    ghost.style.translate = `calc(${x}px - 90%) calc(${y}px - 150%)`;
    aim();
    requestAnimationFrame(frame);
  }

  signal.addEventListener('abort', () => {
    ghost.remove();
    over?.classList.remove('aimed-at');
  });
  handle.setPointerCapture(down.pointerId);
  handle.addEventListener(
    'pointermove',
    (event) => {
      ({ clientX: x, clientY: y } = event);
      if (ghost.isConnected || Math.hypot(x - down.clientX, y - down.clientY) < TAP_PIXELS) return;
      document.body.append(ghost);
      frame();
    },
    { signal },
  );
  handle.addEventListener(
    'pointerup',
    () => {
      const dragged = ghost.isConnected;
      if (dragged) aim();
      ending.abort();
      if (!dragged) return;
      // A mouse ends its drag with a click on the handle.
      handle.addEventListener('click', (event) => event.stopImmediatePropagation(), {
        capture: true,
        signal: AbortSignal.timeout(50),
      });
      if (over) drop(over.dataset.spot!);
    },
    { signal },
  );
  handle.addEventListener('pointercancel', () => ending.abort(), { signal });
}
