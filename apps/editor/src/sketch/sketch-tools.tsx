import { createElement, type ReactNode } from "react";
import { useStore } from "zustand";
import { QuantityInput } from "../forms/quantity-input.tsx";
import { iconFor } from "../ui/icons.ts";
import { useSession } from "../workspace/context.ts";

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
      {shape && shape.tool.sizes.length > 0 && (
        <fieldset key={shape.keys[0]} className="shape-sizes" aria-label={`Size of the ${shape.tool.id}`}>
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
          <span className="muted">Type an exact size, or a parameter's name</span>
        </fieldset>
      )}
    </>
  );
}
