import { createElement, type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { useStore } from "zustand";
import { QuantityInput } from "../forms/quantity-input.tsx";
import { iconFor } from "../ui/icons.ts";
import { useSession } from "../workspace/context.ts";
import { isTaken } from "../workspace/shortcuts.ts";
import type { Shape } from "./sketcher.ts";

export function SketchTools(): ReactNode {
  const { sketcher } = useSession();
  const { tools, tool: active, shape, placement } = useStore(sketcher.store);
  return (
    <>
      {tools.map((tool) => (
        <button
          key={tool.id}
          type="button"
          className="tool"
          title={`${tool.title} (${tool.shortcut.toUpperCase()})`}
          aria-pressed={tool === active}
          disabled={!placement}
          onClick={() => sketcher.choose(tool === active ? undefined : tool)}
        >
          {createElement(iconFor(tool.id))} {tool.title}
        </button>
      ))}
      {shape && shape.tool.sizes.length > 0 && <ShapeSizes key={shape.keys[0]} shape={shape} />}
    </>
  );
}

/** Typing a digit right after drawing starts on the first size, and Enter goes on to the next. */
function ShapeSizes({ shape }: { shape: Shape }): ReactNode {
  const { sketcher } = useSession();
  const box = useRef<HTMLFieldSetElement>(null);

  useEffect(() => {
    const listener = (event: globalThis.KeyboardEvent): void => {
      if (!/^[\d.]$/.test(event.key) || isTaken(event)) return;
      event.stopPropagation(); // Otherwise a digit chooses a view.
      box.current?.querySelector("input")?.focus();
    };
    document.addEventListener("keydown", listener);
    return () => document.removeEventListener("keydown", listener);
  }, []);

  const onKeyDown = ({ key, target, currentTarget }: KeyboardEvent): void => {
    if (key !== "Enter") return;
    const inputs = [...currentTarget.querySelectorAll("input")];
    const index = inputs.indexOf(target as HTMLInputElement);
    inputs[index].blur();
    inputs[index + 1]?.focus();
  };

  return (
    <fieldset ref={box} className="shape-sizes" aria-label={`Size of the ${shape.tool.id}`} onKeyDown={onKeyDown}>
      {shape.tool.sizes.map((size, index) => (
        <QuantityInput
          key={size}
          label={size}
          prefix={size}
          unit="mm"
          value={shape.sizes[index]}
          onChange={(value) => sketcher.resize(index, value)}
        />
      ))}
      <span className="muted">Type an exact size, or click a box to enter a parameter</span>
    </fieldset>
  );
}
