import { type ComponentProps, type PointerEvent, useRef } from "react";
import type { Vector2 } from "three";
import { type Grab, pixelIn } from "./gestures.ts";

const DRAG_PIXELS = 3;

/** The props that let a button over the viewport be dragged. `onClick` is told only of presses that stayed put. */
export function useDrag(grab: (start: Vector2) => Grab, onClick?: () => void): ComponentProps<"button"> {
  const press = useRef<{ start: Vector2; grab?: Grab }>(undefined);
  const dragged = useRef(false);
  const pixelOf = (event: PointerEvent<Element>): Vector2 =>
    pixelIn(event.currentTarget.closest(".viewport") ?? event.currentTarget, event);
  return {
    onPointerDown(event) {
      press.current = { start: pixelOf(event) };
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event) {
      const { current } = press;
      if (current && pixelOf(event).distanceTo(current.start) > DRAG_PIXELS) current.grab ??= grab(current.start);
      current?.grab?.move(pixelOf(event));
    },
    onPointerUp(event) {
      dragged.current = press.current?.grab !== undefined;
      press.current?.grab?.end(pixelOf(event));
      press.current = undefined;
    },
    onPointerCancel() {
      press.current?.grab?.cancel();
      press.current = undefined;
    },
    onClick() {
      if (!dragged.current) onClick?.();
      dragged.current = false;
    },
  };
}
