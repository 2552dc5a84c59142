// Keeps the stage showing the session's bodies and everyone's selections.
import type { FeatureError } from "@knotwork/part";
import { shallow } from "zustand/vanilla/shallow";
import { contentsOf } from "../forms/slots.ts";
import type { SceneItem } from "../kernel/client.ts";
import type { Difference } from "../kernel/protocol.ts";
import type { Person } from "../live/presence.ts";
import { preferences } from "../ui/preferences.ts";
import type { Draft } from "../workspace/draft.ts";
import type { Selected } from "../workspace/selection.ts";
import type { Session } from "../workspace/session.ts";
import { activeSlotOf } from "../workspace/state.ts";
import { culpritsOf, locate } from "./locate.ts";
import { highlightObject } from "./objects.ts";
import { boundsOf } from "./picking.ts";
import type { Stage } from "./stage.ts";
import { besideForm } from "./view.ts";

const SELECTED = { color: "#ff9f29", opacity: 0.92, onTop: false };
const HOVERED = { color: "#ffd9a0", opacity: 0.5, onTop: false };
/** What a form has picked may be gone from the preview, as a rounded edge is. */
const PICKED = { color: "#ff9414", opacity: 0.28, onTop: true };
/** The faces that the open form would add. */
const PREVIEWED = { color: "#ffffff", opacity: 0.18, onTop: false };
const FAULTY = { color: "#ef2d2d", opacity: 0.45, onTop: true };
const CHANGED = {
  added: { color: "#19b862", opacity: 0.5, onTop: true },
  removed: { color: "#ef3b3b", opacity: 0.4, onTop: true },
};
const COLLEAGUE_OPACITY = 0.8;

/** Runs `effect` when it is given other inputs than last time. */
function onChange<Inputs extends unknown[]>(effect: (...inputs: Inputs) => void): (...inputs: Inputs) => void {
  let last: Inputs | undefined;
  return (...inputs) => {
    if (shallow(last, inputs)) return;
    last = inputs;
    effect(...inputs);
  };
}

/** Returns the way to stop. */
export function bindScene(stage: Stage, { workspace, presence, camera, sketcher, comparison }: Session): () => void {
  const objectsOf = (selection: readonly Selected[], items: readonly SceneItem[], look: typeof SELECTED) =>
    selection.flatMap((selected) => locate(selected, items)).map((found) => highlightObject({ ...found, ...look }));
  const state = () => ({ ...workspace.kernel.store.getState(), ...workspace.store.getState() });
  let hasFitted = false;

  const showItems = onChange((items: readonly SceneItem[], editing: string | undefined) => {
    const shown = workspace.shown(items, editing);
    // The sketcher draws the open sketch itself.
    stage.setItems(
      shown.filter(({ id, kind }) => id !== editing || kind !== "sketch"),
      editing,
    );
    camera.bounds = boundsOf(shown);
    const made =
      editing === undefined
        ? []
        : locate(
            { type: "feature", id: editing },
            shown.filter(({ kind }) => kind !== "sketch"),
          );
    stage.setLayer(
      "preview",
      made.map((found) => highlightObject({ ...found, edges: [], ...PREVIEWED })),
    );
    if (hasFitted || sketcher.open.sketch || !shown.some(({ id, category }) => category === "body" || id !== editing))
      return;
    // The first thing to appear is fitted. After that the view is the user's, and never jumps.
    hasFitted = true;
    camera.jumpTo(camera.fittedView());
  });
  const showSelection = onChange((items: readonly SceneItem[], selection: readonly Selected[]) =>
    stage.setLayer("selection", objectsOf(selection, items, SELECTED)),
  );
  const showHover = onChange((items: readonly SceneItem[], hover: Selected | undefined) =>
    stage.setLayer("hover", objectsOf(hover ? [hover] : [], items, { ...HOVERED, onTop: hover?.type === "region" })),
  );
  const showPicks = onChange((items: readonly SceneItem[], draft: Draft | undefined) => {
    const slot = activeSlotOf(draft);
    stage.setLayer(
      "picks",
      objectsOf(draft && slot ? contentsOf(draft.fields, draft.feature.args, slot) : [], items, PICKED),
    );
  });
  const showFaults = onChange((items: readonly SceneItem[], errors: readonly FeatureError[]) =>
    stage.setLayer(
      "faults",
      objectsOf(
        errors.flatMap((error) => culpritsOf(error, items)),
        items,
        FAULTY,
      ),
    ),
  );
  const showDifferences = onChange((differences: readonly Difference[] | undefined) =>
    stage.setLayer(
      "differences",
      (differences ?? []).map(({ mesh, change }) => highlightObject({ mesh, ...mesh, ...CHANGED[change] })),
    ),
  );
  const showColleagues = onChange((items: readonly SceneItem[], others: readonly Person[]) => {
    const visible = items.filter(({ hidden }) => !hidden);
    const look = { opacity: COLLEAGUE_OPACITY, onTop: false };
    stage.setLayer(
      "colleagues",
      others.flatMap(({ selection, color }) => objectsOf(selection, visible, { ...look, color })),
    );
  });

  const makeRoom = onChange((editing: string | undefined) => {
    camera.formIsOpen = editing !== undefined;
    if (editing !== undefined && !sketcher.isActive) camera.glideTo(besideForm(camera.view, camera.bounds));
  });

  const update = (): void => {
    const { items, draft, selection, hover, errors } = state();
    makeRoom(draft?.feature.id);
    showItems(items, draft?.feature.id);
    showSelection(items, selection);
    showHover(workspace.pickable, hover);
    showPicks(workspace.pickable, draft);
    showFaults(workspace.pickable, errors);
    showDifferences(comparison.store.getState().differences);
    showColleagues(items, presence.store.getState().others);
  };
  const stops = [workspace.store, workspace.kernel.store, presence.store, comparison.store].map((store) =>
    store.subscribe(update),
  );
  stops.push(...[camera.store, preferences].map((store) => store.subscribe(() => stage.invalidate())));
  update();
  return () => {
    for (const stop of stops) stop();
  };
}
