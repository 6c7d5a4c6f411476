import type { Attachment } from 'svelte/attachments';

/** Positions are in pixels from the element's top left corner. */
export interface Gestures {
  pan(by: number): void;
  zoom(factor: number, at: number): void;
  tap(x: number, y: number): void;
  /** What a finger that comes down here drags, in place of the chart. */
  grab(x: number, y: number): Drag | undefined;
}

export interface Drag {
  /** From where the finger came down. */
  move(across: number, down: number): void;
  end(dropped: boolean): void;
}

/** A finger that moves less than this has tapped. */
const TAP_PIXELS = 8;

/** Pans sideways only: the element needs `touch-action: pan-y`, and the browser scrolls it up and down itself. */
export function gestures({ pan, zoom, tap, grab }: Gestures): Attachment<HTMLElement> {
  return (element) => {
    const fingers = new Map<number, number>();
    let travelled = 0;
    let held: { drag: Drag; x: number; y: number } | undefined;
    const listening = new AbortController();
    const on = <Name extends keyof HTMLElementEventMap>(
      name: Name,
      listener: (event: HTMLElementEventMap[Name]) => void,
    ): void => element.addEventListener(name, listener, { signal: listening.signal, passive: false });
    const xOf = ({ clientX }: MouseEvent): number => clientX - element.getBoundingClientRect().left;

    const yOf = ({ clientY }: MouseEvent): number => clientY - element.getBoundingClientRect().top;
    const letGo = (dropped: boolean): void => {
      held?.drag.end(dropped);
      held = undefined;
    };

    on('pointerdown', (event) => {
      // A second finger means a pinch.
      letGo(false);
      const [x, y] = [xOf(event), yOf(event)];
      const drag = fingers.size === 0 && event.button === 0 && grab(x, y);
      if (drag) held = { drag, x, y };
      travelled = fingers.size > 0 ? Infinity : 0;
      fingers.set(event.pointerId, x);
      element.setPointerCapture(event.pointerId);
    });
    // Keeps the browser from scrolling under a finger that drags.
    on('touchstart', (event) => held && event.cancelable && event.preventDefault());
    on('pointermove', (event) => {
      const before = fingers.get(event.pointerId);
      if (before === undefined) return;
      const now = xOf(event);
      const other = [...fingers].find(([id]) => id !== event.pointerId)?.[1];
      fingers.set(event.pointerId, now);
      if (held) {
        const [across, down] = [now - held.x, yOf(event) - held.y];
        travelled = Math.max(travelled, Math.hypot(across, down));
        if (travelled >= TAP_PIXELS) held.drag.move(across, down);
        return;
      }
      travelled += Math.abs(now - before);
      if (other === undefined) pan(now - before);
      else if (Math.min(Math.abs(before - other), Math.abs(now - other)) > TAP_PIXELS)
        zoom(Math.abs((now - other) / (before - other)), other);
    });
    on('pointerup', (event) => {
      letGo(travelled >= TAP_PIXELS);
      if (fingers.delete(event.pointerId) && travelled < TAP_PIXELS) tap(xOf(event), yOf(event));
    });
    on('pointercancel', (event) => {
      letGo(false);
      fingers.delete(event.pointerId);
    });
    // A trackpad's pinch arrives as a wheel with the control key.
    on('wheel', (event) => {
      const zooms = event.ctrlKey || event.metaKey;
      if (!zooms && Math.abs(event.deltaX) <= Math.abs(event.deltaY)) return;
      event.preventDefault();
      if (zooms) zoom(Math.exp(-Math.max(-50, Math.min(50, event.deltaY)) / 100), xOf(event));
      else pan(-event.deltaX);
    });
    return () => listening.abort();
  };
}
