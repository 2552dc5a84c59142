import { type ReactNode, useMemo } from "react";
import { useStore } from "zustand";
import { useKernel, useSession } from "../workspace/context.ts";
import { anchorOf, locate } from "./locate.ts";
import { screenMatrix } from "./view.ts";

/** Each colleague's name, pinned to the last thing that they selected. */
export function NameTags(): ReactNode {
  const { presence, camera } = useSession();
  const others = useStore(presence.store, (state) => state.others);
  const items = useKernel((state) => state.items);
  const toScreen = screenMatrix(useStore(camera.store));
  const tags = useMemo(() => {
    const visible = items.filter(({ hidden }) => !hidden);
    return others.flatMap((person) => {
      const [found] = person.selection.slice(-1).flatMap((selected) => locate(selected, visible));
      const anchor = found && anchorOf(found);
      return anchor ? [{ ...person, anchor }] : [];
    });
  }, [others, items]);
  return tags.map(({ clientId, name, color, anchor }) => {
    const { x, y } = anchor.clone().applyMatrix4(toScreen);
    return (
      <span key={clientId} className="name-tag" style={{ left: x, top: y, background: color }}>
        {name}
      </span>
    );
  });
}
