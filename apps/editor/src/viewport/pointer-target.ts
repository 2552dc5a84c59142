// What hovering and clicking in the viewport mean at the moment: drawing, filling a form's slot, or selecting.
import type { Vector2 } from "three";
import { suits } from "../forms/slots.ts";
import type { Selected } from "../workspace/selection.ts";
import type { Session } from "../workspace/session.ts";
import { shownItems } from "../workspace/shown.ts";
import { activeSlotOf } from "../workspace/workspace.ts";
import type { PointerTarget } from "./gestures.ts";
import { pick } from "./picking.ts";
import { pointOnPlane, snappingOf } from "./sketch-binding.ts";

export function pointerTarget({ workspace, sketcher, camera }: Session): PointerTarget {
  const whole = (picked: Selected | undefined): Selected | undefined => picked && { type: "item", id: picked.id };

  function under(pixel: Vector2): Selected | undefined {
    const { draft, part } = workspace.store.getState();
    const { operations } = workspace.kernel.store.getState();
    const items = shownItems(workspace.pickable, part.features, operations, undefined);
    const bodies = items.filter(({ category }) => category === "body");
    const { view } = camera;
    if (!draft) {
      const datums = items.filter(({ category }) => category === "datum");
      // A sketch often lies on a face, where it is the smaller target of the two.
      return whole(pick(datums, view, pixel, "edge")) ?? pick(bodies, view, pixel) ?? whole(pick(datums, view, pixel));
    }
    const takes = activeSlotOf(draft)?.takes;
    if (takes === undefined) return undefined;
    if (typeof takes === "string") return pick(bodies, view, pixel, takes);
    return whole(
      pick(
        items.filter((item) => suits(takes, item)),
        view,
        pixel,
      ),
    );
  }

  function onPlane(pixel: Vector2 | undefined) {
    const { placement } = sketcher.store.getState();
    return pixel && placement && pointOnPlane(camera.view, pixel, placement);
  }

  const isDrawing = (): boolean => sketcher.store.getState().tool !== undefined;

  return {
    isDrawing,
    hover(pixel) {
      if (isDrawing()) sketcher.move(onPlane(pixel), snappingOf(camera.view));
      else workspace.hover(pixel && under(pixel));
    },
    click(pixel, extend) {
      if (!isDrawing()) return workspace.click(under(pixel), extend);
      const point = onPlane(pixel);
      if (point) sketcher.click(point, snappingOf(camera.view));
    },
  };
}
