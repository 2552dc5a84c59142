// Turns pointer events into camera moves, hovers, clicks and drags.
import { Vector2, Vector3 } from "three";
import type { Camera } from "./camera.ts";
import { orbited, panned, zoomed } from "./view.ts";

/** A drag in progress. */
export interface Grab<Place = Vector2> {
  move(place: Place): void;
  end(place: Place): void;
  cancel(): void;
}

export interface PointerTarget {
  hover(pixel: Vector2 | undefined): void;
  click(pixel: Vector2, extend: boolean): void;
  /** What a drag with the main button does from here. With nothing, it orbits. */
  grab(pixel: Vector2, extend: boolean): Grab | undefined;
}

const MAIN_BUTTON = 0;
const MIDDLE_BUTTON = 1;
/** A hand moves a little during a click. */
const DRAG_PIXELS = 4;
const ZOOM_PER_WHEEL_PIXEL = 0.0015;
const PIXELS_PER_WHEEL_LINE = 33;

function cameraGrab(camera: Camera, start: Vector2, pans: boolean): Grab {
  let last = start;
  const move = (pixel: Vector2): void => {
    const drag = pixel.clone().sub(last);
    last = pixel;
    camera.steer(pans ? panned(camera.view, drag) : orbited(camera.view, drag, camera.bounds.getCenter(new Vector3())));
  };
  return { move, end: move, cancel() {} };
}

export function pixelIn(element: Element, { clientX, clientY }: Pick<MouseEvent, "clientX" | "clientY">): Vector2 {
  const { left, top } = element.getBoundingClientRect();
  return new Vector2(clientX - left, clientY - top);
}

export function listenToPointer(canvas: HTMLElement, camera: Camera, target: PointerTarget, signal: AbortSignal): void {
  let press: { readonly down: PointerEvent; readonly start: Vector2; grab?: Grab } | undefined;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listen: (event: HTMLElementEventMap[Type]) => void,
    element: HTMLElement | null = canvas,
  ) => element?.addEventListener(type, listen, { signal, passive: false });

  function grabFrom(start: Vector2, { button, shiftKey, ctrlKey, metaKey }: PointerEvent): Grab {
    target.hover(undefined);
    const pans = button === MIDDLE_BUTTON || ctrlKey || metaKey || (shiftKey && button !== MAIN_BUTTON);
    return (!pans && button === MAIN_BUTTON && target.grab(start, shiftKey)) || cameraGrab(camera, start, pans);
  }
  function cancel(): void {
    press?.grab?.cancel();
    press = undefined;
  }

  on("pointerdown", (down) => {
    press = { down, start: pixelIn(canvas, down) };
    canvas.setPointerCapture(down.pointerId);
  });
  on("pointermove", (event) => {
    const pixel = pixelIn(canvas, event);
    if (press && pixel.distanceTo(press.start) > DRAG_PIXELS) press.grab ??= grabFrom(press.start, press.down);
    if (press?.grab) press.grab.move(pixel);
    else target.hover(pixel);
  });
  on("pointerup", (event) => {
    const ended = press;
    press = undefined;
    if (ended?.grab) ended.grab.end(pixelIn(canvas, event));
    else if (ended?.down.button === MAIN_BUTTON)
      target.click(ended.start, event.shiftKey || event.ctrlKey || event.metaKey);
  });
  on("pointercancel", cancel);
  on("keydown", ({ key }) => key === "Escape" && cancel(), document.body);
  on("pointerleave", () => target.hover(undefined));
  on("contextmenu", (event) => event.preventDefault());

  // On the parent, so that labels and handles don't get in the way of zooming.
  const zoom = (event: WheelEvent): void => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    camera.steer(zoomed(camera.view, pixelIn(canvas, event), Math.exp(pixels * ZOOM_PER_WHEEL_PIXEL)));
  };
  on("wheel", zoom, canvas.parentElement);
}
