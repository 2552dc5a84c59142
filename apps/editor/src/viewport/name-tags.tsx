import { type ReactNode, useMemo } from "react";
import { useStore } from "zustand";
import { useKernel, useSession } from "../workspace/context.ts";
import { anchorOf, locate } from "./locate.ts";
import { useScreen } from "./use-screen.ts";

/** Each colleague's name, pinned to the last thing that they selected, unless their pointer shows it. */
export function NameTags(): ReactNode {
  const { presence } = useSession();
  const others = useStore(presence.store, (state) => state.others);
  const items = useKernel((state) => state.items);
  const { at } = useScreen();
  const pointing = useStore(presence.motions);
  const tags = useMemo(() => {
    const visible = items.filter(({ hidden }) => !hidden);
    return others.flatMap((person) => {
      const [found] = person.selection.slice(-1).flatMap((selected) => locate(selected, visible));
      const anchor = found && anchorOf(found);
      return anchor ? [{ ...person, anchor }] : [];
    });
  }, [others, items]);
  return tags.map(({ clientId, name, color, anchor }) => {
    if (pointing.get(clientId)?.pointer) return null;
    return (
      <span key={clientId} className="name-tag" style={{ ...at(anchor.toArray()), background: color }}>
        {name}
      </span>
    );
  });
}
