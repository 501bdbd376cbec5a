import type { ScreenPoint } from "./camera.js";

/** A press that strays less than this many pixels is a tap. */
const TAP_SLOP = 6;
const PIXELS_PER_WHEEL_LINE = 30;

export interface GestureTarget {
  /** Whether a drag with one finger or the main button is the camera's. */
  dragPans(): boolean;
  pan(pixelsX: number, pixelsY: number): void;
  zoom(factor: number, about: ScreenPoint): void;
  tap(at: ScreenPoint, event: PointerEvent): void;
}

/** Turns drags, pinches, the wheel and taps on `element` into calls on `target`, until `signal` aborts. */
export function watchGestures(element: HTMLElement, target: GestureTarget, signal: AbortSignal): void {
  const pointers = new Map<number, ScreenPoint>();
  /** Where the press began, for as long as it could still be a tap. */
  let pressed: ScreenPoint | undefined;
  const listen = <K extends keyof HTMLElementEventMap>(type: K, listener: (event: HTMLElementEventMap[K]) => void) =>
    element.addEventListener(type, listener, { signal, passive: false });
  const place = (event: MouseEvent) => {
    const { left, top } = element.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };
  const gap = (a: ScreenPoint, b: ScreenPoint) => Math.hypot(a.x - b.x, a.y - b.y);

  listen("pointerdown", (event) => {
    if (event.isTrusted) element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, place(event));
    pressed = pointers.size === 1 && event.button === 0 ? place(event) : undefined;
  });
  listen("pointermove", (event) => {
    const [from, to] = [pointers.get(event.pointerId), place(event)];
    if (!from || (pressed && gap(pressed, to) < TAP_SLOP)) return;
    pressed = undefined;
    pointers.set(event.pointerId, to);
    const other = [...pointers.values()].find((point) => point !== to);
    if (other) {
      target.pan((to.x - from.x) / 2, (to.y - from.y) / 2);
      const middle = { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 };
      target.zoom(Math.max(1, gap(to, other)) / Math.max(1, gap(from, other)), middle);
    } else if (event.buttons > 1 || target.dragPans()) {
      target.pan(to.x - from.x, to.y - from.y);
    }
  });
  listen("pointerup", (event) => {
    if (pointers.delete(event.pointerId) && pressed) target.tap(place(event), event);
    pressed = undefined;
  });
  listen("pointercancel", (event) => pointers.delete(event.pointerId));
  listen("contextmenu", (event) => event.preventDefault());
  listen("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    // A pinch on a trackpad arrives as small wheel steps with Ctrl held.
    target.zoom(Math.exp(-pixels * (event.ctrlKey ? 0.008 : 0.0015)), place(event));
  });
}
