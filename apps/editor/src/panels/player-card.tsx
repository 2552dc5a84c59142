import { evaluateExpression } from "@knotwork/part";
import { Pause, Play } from "lucide-react";
import type { ReactNode } from "react";
import { useStore } from "zustand";
import { Card } from "../ui/card.tsx";
import { CommitInput } from "../ui/commit-input.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { parseQuantity, tidy } from "../ui/quantities.ts";
import { useSession } from "../workspace/context.ts";
import { STEPS, sweptValue } from "./player.ts";

export function PlayerCard(): ReactNode {
  const { player, workspace } = useSession();
  const sweep = useStore(player.store, (state) => state.sweep);
  if (!sweep) return null;
  const { name, step, playing } = sweep;
  const numberOf = (text: string): number =>
    evaluateExpression(String(parseQuantity(text)), workspace.store.getState().parameters.values);
  return (
    <Card title={`Play ${name}`} onClose={() => player.close()}>
      <div className="tuple">
        {(["from", "to"] as const).map((end) => (
          <span key={end} className="quantity">
            <small>{end}</small>
            <CommitInput
              aria-label={`Play ${end}`}
              value={String(tidy(sweep[end]))}
              onCommit={(text) => player.change({ [end]: numberOf(text) })}
            />
          </span>
        ))}
      </div>
      <input
        type="range"
        aria-label={`${name} in its range`}
        max={STEPS}
        value={step}
        onChange={({ target }) => player.change({ step: target.valueAsNumber, playing: false })}
      />
      <div className="button-row spaced">
        <IconButton
          icon={playing ? Pause : Play}
          label={playing ? "Pause" : "Play"}
          onClick={() => player.change({ playing: !playing })}
        />
        <output className="spacer" aria-label="Value showing" aria-live="off">
          {sweptValue(sweep)}
        </output>
        {!workspace.readOnly && (
          <button type="button" className="button" onClick={() => player.keep()}>
            Keep this value
          </button>
        )}
      </div>
    </Card>
  );
}
