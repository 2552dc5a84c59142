// What the pointer means in the viewport at the moment: sketching, filling a form's slot, or selecting.
import { Box2, type Vector2 } from "three";
import { datumVariant, suits, takesFacesForEdges } from "../forms/slots.ts";
import type { SceneItem } from "../kernel/client.ts";
import { PROJECT } from "../sketch/tools/index.ts";
import { isSame, type Selected } from "../workspace/selection.ts";
import type { Session } from "../workspace/session.ts";
import { activeSlotOf } from "../workspace/state.ts";
import { boxed, sketchInBox } from "./box-selection.ts";
import type { Grab, PointerTarget } from "./gestures.ts";
import { isMadeBy } from "./locate.ts";
import { pick, pickRegion } from "./picking.ts";
import { pointOnPlane, snappingOf } from "./sketch-binding.ts";
import { worldAt } from "./view.ts";

const whole = (picked: Selected | undefined): Selected | undefined => picked && { type: "item", id: picked.id };

/** `showBox` is told of the selection box as it is dragged out. */
export function pointerTarget(session: Session, showBox: (box: Box2 | undefined) => void): PointerTarget {
  const { workspace, sketcher, camera, presence } = session;
  const projects = (): boolean => sketcher.store.getState().tool === PROJECT;
  const takes = () => (projects() ? "edge" : activeSlotOf(workspace.store.getState().draft)?.takes);

  function inView(): Record<"shown" | "bodies" | "sketches" | "profiles", SceneItem[]> {
    const shown = workspace.shown(workspace.pickable);
    const sketches = shown.filter(({ kind }) => kind === "sketch");
    const profiles = sketches.filter(({ id }) => id === workspace.store.getState().draft?.feature.args.sketch);
    return { shown, bodies: shown.filter(({ category }) => category === "body"), sketches, profiles };
  }

  function under(pixel: Vector2): Selected | undefined {
    const { view } = camera;
    const { shown, bodies, sketches, profiles } = inView();
    if (!workspace.store.getState().draft) {
      const datums = shown.filter(({ category }) => category === "datum");
      // A sketch often lies on a face, where it is the smaller target of the two.
      return (
        whole(pick(datums, view, pixel, "edge")) ??
        pick(bodies, view, pixel, "edge") ??
        pickRegion(sketches, bodies, view, pixel) ??
        pick(bodies, view, pixel, "face") ??
        whole(pick(datums, view, pixel))
      );
    }
    const wanted = takes();
    if (wanted === undefined) return undefined;
    const { draft, part } = workspace.store.getState();
    if (wanted === "region") return pickRegion(profiles, [], view, pixel) ?? pickRegion(sketches, bodies, view, pixel);
    if (wanted === "line") {
      const line = pick(profiles, view, pixel, "edge");
      return line && { ...line, type: "line" };
    }
    const slot = activeSlotOf(draft);
    const planes = shown.filter((item) => slot && datumVariant(slot.field, item));
    if (typeof wanted === "string")
      return (
        whole(pick(planes, view, pixel, "edge")) ??
        pick(bodies, view, pixel, slot && takesFacesForEdges(slot) ? undefined : wanted) ??
        whole(pick(planes, view, pixel))
      );
    if (wanted.category === "feature") {
      const face = pick(bodies, view, pixel, "face")?.name ?? "";
      const maker = part.features.find(({ id }) => isMadeBy(face, id));
      return maker && { type: "feature", id: maker.id };
    }
    const suitable = shown.filter((item) => suits(wanted, item));
    return whole(pick(suitable, view, pixel));
  }

  function onPlane(pixel: Vector2 | undefined) {
    const placement = sketcher.open.sketch?.backdrop.placement;
    return pixel && placement && pointOnPlane(camera.view, pixel, placement);
  }

  function hover(pixel: Vector2 | undefined): void {
    const draws = sketcher.isActive && !projects();
    const hovered = pixel && !draws ? under(pixel) : undefined;
    if (draws) sketcher.move(onPlane(pixel), snappingOf(camera.view));
    workspace.hover(hovered);
    presence.move({ pointer: pixel && (hovered?.point ?? worldAt(camera.view, pixel).toArray()) });
  }

  function click(pixel: Vector2, extend: boolean): void {
    if (!sketcher.isActive) {
      workspace.click(under(pixel), extend);
      return;
    }
    const [point, edge] = projects() ? [undefined, under(pixel)] : [onPlane(pixel)];
    if (point) sketcher.click(point, snappingOf(camera.view));
    if (edge) sketcher.open.project(edge, sketcher.store.getState().construction);
  }

  function selectBox(start: Vector2, end: Vector2): void {
    const box = new Box2().setFromPoints([start, end]);
    const { sketch } = sketcher.open;
    const { draft, selection } = workspace.store.getState();
    const { bodies, profiles } = inView();
    if (sketch) sketcher.store.setState({ selection: sketchInBox(sketch, camera.view, box) });
    else if (draft) workspace.fill(boxed(takes() === "region" ? profiles : bodies, camera.view, box, takes()));
    else {
      const found = boxed(bodies, camera.view, box);
      workspace.select([...selection.filter((old) => !found.some((it) => isSame(it, old))), ...found]);
    }
  }

  const boxFrom = (start: Vector2): Grab => ({
    move: (pixel) => showBox(new Box2().setFromPoints([start, pixel])),
    cancel: () => showBox(undefined),
    end(pixel) {
      showBox(undefined);
      selectBox(start, pixel);
    },
  });

  function grab(start: Vector2, extend: boolean): Grab | undefined {
    if (!sketcher.isActive) return extend ? boxFrom(start) : undefined;
    if (projects()) return undefined;
    if (sketcher.store.getState().tool) {
      // Drawing by a drag is the same as two clicks.
      click(start, false);
      return { move: hover, end: (pixel) => click(pixel, false), cancel() {} };
    }
    let point = onPlane(start);
    const drag = point && sketcher.grab(point, snappingOf(camera.view));
    if (!drag) return boxFrom(start);
    const follow = (step: "move" | "end") => (pixel: Vector2) => {
      point = onPlane(pixel) ?? point;
      if (point) drag[step](point);
      presence.move({ pointer: worldAt(camera.view, pixel).toArray() });
    };
    return { move: follow("move"), end: follow("end"), cancel: drag.cancel };
  }

  return { hover, click, grab };
}
