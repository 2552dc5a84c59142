import { type ReactNode, useMemo } from "react";
import { type Handle, handlesOf, netOf, tipOf } from "../forms/handles.ts";
import { type Args, asList, getAt, setAt } from "../forms/values.ts";
import { useUnit } from "../ui/preferences.ts";
import { useKernel, useSession, useWorkspace } from "../workspace/context.ts";
import { draggedValue } from "./handle-drag.ts";
import { useDrag } from "./use-drag.ts";
import { type Screen, useScreen } from "./use-screen.ts";
import { gridStep } from "./view.ts";

/** A drag moves in steps of this share of the grid. */
const STEP = 1 / 10;

/** Arrows and points that drag the open form's values. The form's own fields do the same by keyboard. */
export function Handles(): ReactNode {
  const { readOnly } = useSession().workspace;
  const draft = useWorkspace((state) => (readOnly || state.draft?.live ? undefined : state.draft));
  const parameters = useWorkspace((state) => state.parameters.values);
  const inputs = useKernel((state) => state.inputs ?? state.items);
  const handles = useMemo(() => (draft ? handlesOf(draft, parameters, inputs) : []), [draft, parameters, inputs]);
  const screen = useScreen();
  if (handles.length === 0) return null;
  const lines = [...netOf(handles), ...handles.map((handle) => [handle.base, tipOf(handle)])];
  return (
    <>
      <svg className="overlay" aria-hidden>
        <path
          className="handle-lines"
          d={lines.map((ends) => screen.path(ends.map((end) => end.toArray()))).join("")}
        />
      </svg>
      {handles.map((handle) => (
        <HandleButton key={String(handle.path)} handle={handle} screen={screen} />
      ))}
    </>
  );
}

function HandleButton({ handle, screen: { at, view } }: { handle: Handle; screen: Screen }): ReactNode {
  const { workspace, presence } = useSession();
  const step = STEP * gridStep(view, useUnit());
  const drag = useDrag((start) => {
    const before = workspace.store.getState().draft?.feature.args ?? {};
    const finish = (): void => presence.move({ strokes: [], pointer: undefined });
    return {
      move(pixel) {
        const value = draggedValue(handle, view, pixel.clone().sub(start), step);
        const written = asList(getAt(before, handle.path));
        // A coordinate that hasn't moved keeps its expression.
        const kept = Array.isArray(value)
          ? value.map((it, axis) => (it === handle.base.getComponent(axis) ? (written[axis] ?? it) : it))
          : value;
        const args = workspace.store.getState().draft?.feature.args ?? before;
        workspace.setArgs(setAt(withDefault(args, handle), handle.path, kept) as Args);
        const tip = Array.isArray(value) ? handle.base.clone().fromArray(value) : tipOf({ ...handle, value });
        presence.move({ pointer: tip.toArray(), strokes: [[handle.base.toArray(), tip.toArray()]] });
      },
      end: finish,
      cancel() {
        workspace.setArgs(before);
        finish();
      },
    };
  });
  /** One of three numbers can't be set while the other two are left to their default. */
  function withDefault(args: Args, { path: [key] }: Handle): Args {
    const fields = workspace.store.getState().draft?.fields;
    const field = fields?.type === "group" ? fields.properties.find((it) => it.key === key)?.field : undefined;
    return { ...args, [key]: args[key] ?? field?.default };
  }
  const place = at(tipOf(handle).toArray());
  const onward = at(
    tipOf({ ...handle, value: handle.value + (handle.value < 0 ? -1 : 1) * 10 * view.scale }).toArray(),
  );
  const rotate = `${Math.atan2(onward.top - place.top, onward.left - place.left)}rad`;
  return (
    <button
      type="button"
      className={handle.direction ? "handle arrow" : "handle"}
      tabIndex={-1}
      aria-label={`Drag ${handle.label}`}
      title={handle.label}
      style={{ ...place, rotate }}
      {...drag}
    />
  );
}
