export interface DragHandlers {
  /** The offsets are in pixels from where the pointer went down. */
  move(dx: number, dy: number, event: PointerEvent): void;
  end?(moved: boolean, event: PointerEvent): void;
}

/** A press that strays no further than this, in pixels, is a click. */
const slackOf = ({ pointerType }: PointerEvent) => (pointerType === 'mouse' ? 3 : 8);

/** Follows a pointer from its `pointerdown` until it is let go, wherever it goes. */
export function followDrag(start: PointerEvent, { move, end }: DragHandlers): void {
  const listening = new AbortController();
  let moved = false;
  const follow = (event: PointerEvent) => {
    if (event.pointerId !== start.pointerId) return;
    if (event.type !== 'pointermove') {
      listening.abort();
      return end?.(moved, event);
    }
    const [dx, dy] = [event.clientX - start.clientX, event.clientY - start.clientY];
    moved ||= Math.hypot(dx, dy) > slackOf(start);
    if (moved) move(dx, dy, event);
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
    window.addEventListener(type, follow, { signal: listening.signal, capture: true });
}

export const stopPropagation = (event: Event): void => event.stopPropagation();
export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));
