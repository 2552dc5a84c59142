import { type ReactNode, useMemo } from "react";
import { Vector3 } from "three";
import { useStore } from "zustand";
import { footOn, locate } from "../viewport/locate.ts";
import { useScreen } from "../viewport/use-screen.ts";
import { useKernel, useSession } from "../workspace/context.ts";

/** A pin stays on its face as the part changes, as near as it can to where it was put. */
export function CommentPins(): ReactNode {
  const { comments } = useSession();
  const { threads, current } = useStore(comments.store);
  const items = useKernel((state) => (state.inputs ? undefined : state.items));
  const { at } = useScreen();
  const pins = useMemo(
    () =>
      threads.flatMap(({ id, pin, resolved }, index) => {
        if (!items || (resolved && id !== current)) return [];
        const [found] = locate({ type: "face", id: pin.body, name: pin.face }, items);
        const point = found
          ? footOn(found.mesh, "face", found.faces[0], new Vector3(...pin.point)).toArray()
          : pin.point;
        return [{ id, number: index + 1, point }];
      }),
    [threads, items, current],
  );
  return pins.map(({ id, number, point }) => (
    <button
      key={id}
      type="button"
      className="comment-pin"
      aria-label={`Comment ${number}`}
      aria-pressed={id === current}
      style={at(point)}
      onClick={() => comments.open(id)}
    >
      {number}
    </button>
  ));
}
