import type { Attachment } from 'svelte/attachments';

/** Positions are in pixels from the element's top left corner. */
export interface Gestures {
  pan(by: number): void;
  zoom(factor: number, at: number): void;
  tap(x: number, y: number): void;
}

/** A finger that moves less than this has tapped. */
const TAP_PIXELS = 8;

/** Sideways only: the element needs `touch-action: pan-y`, and the browser scrolls it up and down itself. */
export function gestures({ pan, zoom, tap }: Gestures): Attachment<HTMLElement> {
  return (element) => {
    const fingers = new Map<number, number>();
    let travelled = 0;
    const listening = new AbortController();
    const on = <Name extends keyof HTMLElementEventMap>(
      name: Name,
      listener: (event: HTMLElementEventMap[Name]) => void,
    ): void => element.addEventListener(name, listener, { signal: listening.signal, passive: false });
    const xOf = ({ clientX }: MouseEvent): number => clientX - element.getBoundingClientRect().left;

    on('pointerdown', (event) => {
      travelled = fingers.size > 0 ? Infinity : 0;
      fingers.set(event.pointerId, xOf(event));
      element.setPointerCapture(event.pointerId);
    });
    on('pointermove', (event) => {
      const before = fingers.get(event.pointerId);
      if (before === undefined) return;
      const now = xOf(event);
      const other = [...fingers].find(([id]) => id !== event.pointerId)?.[1];
      fingers.set(event.pointerId, now);
      travelled += Math.abs(now - before);
      if (other === undefined) pan(now - before);
      else if (Math.min(Math.abs(before - other), Math.abs(now - other)) > TAP_PIXELS)
        zoom(Math.abs((now - other) / (before - other)), other);
    });
    on('pointerup', (event) => {
      if (fingers.delete(event.pointerId) && travelled < TAP_PIXELS)
        tap(xOf(event), event.clientY - element.getBoundingClientRect().top);
    });
    on('pointercancel', (event) => fingers.delete(event.pointerId));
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
