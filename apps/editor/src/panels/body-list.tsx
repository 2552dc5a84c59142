import { Eye, EyeOff, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { SceneItem } from "../kernel/client.ts";
import { IconButton } from "../ui/icon-button.tsx";
import { useUnit } from "../ui/preferences.ts";
import { useKernel, useSession, useWorkspace } from "../workspace/context.ts";
import { colorOf } from "../workspace/shown.ts";
import { ColorInput } from "./color-input.tsx";
import { sizeOf } from "./figures.ts";
import { Panel } from "./panel.tsx";
import { useSelectingButton } from "./use-selecting-button.ts";

export function BodyList(): ReactNode {
  const bodies = useKernel((state) => state.items).filter(({ category }) => category === "body");
  return (
    <Panel title="Bodies" count={bodies.length}>
      {bodies.length === 0 && <p className="empty">No bodies yet.</p>}
      <ul>
        {bodies.map((body) => (
          <BodyRow key={body.id} body={body} />
        ))}
      </ul>
    </Panel>
  );
}

function BodyRow({ body }: { body: SceneItem }): ReactNode {
  const { editor, readOnly } = useSession().workspace;
  const { id, name, hidden, revision } = body;
  const measured = useKernel(({ figures }) => figures.has(revision));
  const measures = useKernel(({ figures }) => figures.get(revision)?.measures);
  // A body's colour and visibility are kept on the feature that made it; several from one are ID/1, ID/2…
  const maker = useWorkspace(
    ({ part }) => part.features.findLast((it) => id === it.id || id.startsWith(`${it.id}/`))?.id,
  );
  const unit = useUnit();
  const locked = readOnly || maker === undefined;
  return (
    <li className="row" data-dim={hidden}>
      <ColorInput
        label={`Colour of ${name}`}
        color={colorOf(body)}
        disabled={locked}
        onCommit={(color) => maker && editor.updateFeature(maker, { color })}
      />
      <button type="button" {...useSelectingButton({ type: "item", id })}>
        <span>{name}</span>
      </button>
      {measures?.valid === false && (
        <span className="fault" role="img" aria-label="Fails the checker" title="This body fails the checker">
          <TriangleAlert />
        </span>
      )}
      <output className="figure" aria-label={`Size of ${name}`} aria-live="off">
        {measures ? sizeOf(measures, unit) : measured ? "Can't be measured" : "…"}
      </output>
      {!readOnly && (
        <IconButton
          icon={hidden ? EyeOff : Eye}
          label={`${hidden ? "Show" : "Hide"} ${name}`}
          disabled={locked}
          onClick={() => maker && editor.updateFeature(maker, { hidden: hidden ? undefined : true })}
        />
      )}
    </li>
  );
}
