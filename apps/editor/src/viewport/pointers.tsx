import { MousePointer2 } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { useStore } from "zustand";
import { useSession } from "../workspace/context.ts";
import { useScreen } from "./use-screen.ts";

/** Each colleague's pointer, and whatever they are drawing or dragging. */
export function Pointers(): ReactNode {
  const { presence } = useSession();
  const others = useStore(presence.store, (state) => state.others);
  const motions = useStore(presence.motions);
  const { at, path } = useScreen();
  return others.map(({ clientId, name, color }) => {
    const { pointer, strokes = [] } = motions.get(clientId) ?? {};
    return (
      <Fragment key={clientId}>
        {strokes.length > 0 && (
          <svg className="overlay" role="img" aria-label={`What ${name} is dragging`}>
            <path d={strokes.map(path).join("")} stroke={color} strokeWidth={2} />
          </svg>
        )}
        {pointer && (
          <span className="pointer" role="img" aria-label={`${name}'s pointer`} style={{ ...at(pointer), color }}>
            <MousePointer2 />
            <span className="name-tag" style={{ background: color }}>
              {name}
            </span>
          </span>
        )}
      </Fragment>
    );
  });
}
