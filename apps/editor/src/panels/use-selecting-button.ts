import type { ComponentProps } from "react";
import { useSession, useWorkspace } from "../workspace/context.ts";
import { isSame, type Selected } from "../workspace/selection.ts";

/** The props of a list's button that stands for something in the viewport. */
export function useSelectingButton(thing: Selected): ComponentProps<"button"> {
  const { workspace } = useSession();
  return {
    className: "row-main",
    "aria-pressed": useWorkspace(({ selection }) => selection.some((selected) => isSame(selected, thing))),
    onClick: (event) => workspace.click(thing, event.shiftKey || event.ctrlKey || event.metaKey),
    onPointerEnter: () => workspace.hover(thing),
    onPointerLeave: () => workspace.hover(undefined),
  };
}
