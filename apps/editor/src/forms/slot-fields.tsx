// Fields that are filled by clicking in the viewport. Each also has a list to choose from by keyboard.
import equal from "fast-deep-equal";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import type { SceneItem } from "../kernel/client.ts";
import { IconButton } from "../ui/icon-button.tsx";
import { formatNumber, humanize } from "../ui/text.ts";
import { useKernel, useSession, useWorkspace } from "../workspace/context.ts";
import type { FieldProps } from "./field-props.ts";
import { meshedAs } from "./fields.ts";
import { type Candidate, featureCandidates, ownerOf, suits } from "./slots.ts";
import { asList, asRecord, type Path } from "./values.ts";

export function useSlot(path: Path): { active: boolean; activate(): void } {
  const { workspace } = useSession();
  const active = useWorkspace((state) => equal(state.draft?.activeSlot, path));
  return { active, activate: () => workspace.activateSlot(path) };
}

const useInputs = (): readonly SceneItem[] => useKernel((state) => state.inputs ?? state.items);

function useCandidates(): Candidate[] {
  const features = useWorkspace((state) => state.part.features);
  const open = useWorkspace((state) => state.draft?.feature.id);
  return [...useInputs(), ...featureCandidates(features, open)];
}

const optionOf = ({ id, name }: Candidate): ReactNode => (
  <option key={id} value={id}>
    {name}
  </option>
);

export function ReferenceField({ field, value, path, label, onChange }: FieldProps<"reference">): ReactNode {
  const { workspace } = useSession();
  const { active, activate } = useSlot(path);
  const choices = useCandidates().filter((item) => suits(field, item));
  const prompt = choices.length > 0 ? "Choose…" : `No ${field.kinds[0] ?? "input"} yet`;
  const id = String(value ?? "");
  const missing = id !== "" && !choices.some((choice) => choice.id === id);
  return (
    <select
      aria-label={label}
      aria-invalid={missing}
      data-active={active}
      value={id}
      onFocus={activate}
      onChange={({ target }) => {
        onChange(target.value);
        workspace.advanceSlot();
      }}
    >
      <option value="">{field.optional ? "None" : prompt}</option>
      {missing && <option value={id}>Missing</option>}
      {choices.map(optionOf)}
    </select>
  );
}

function Chip({ text, missing, onRemove }: { text: string; missing: boolean; onRemove(): void }): ReactNode {
  return (
    <span className="chip" data-missing={missing}>
      {text}
      <IconButton icon={X} label={`Remove ${text}`} onClick={onRemove} />
    </span>
  );
}

function SlotBox({ path, label, children }: { path: Path; label: string; children: ReactNode }): ReactNode {
  const { active, activate } = useSlot(path);
  return (
    <fieldset className="slot" aria-label={label} data-active={active} onFocus={activate} onPointerDown={activate}>
      {children}
    </fieldset>
  );
}

export function ReferenceListField({ field, value, path, label, onChange }: FieldProps<"reference">): ReactNode {
  const ids = asList(value);
  const items = useCandidates();
  return (
    <SlotBox path={path} label={label}>
      {ids.map((id) => {
        const name = items.find((item) => item.id === id)?.name;
        const remove = (): void => onChange(ids.filter((other) => other !== id));
        return <Chip key={String(id)} text={name ?? "Missing"} missing={name === undefined} onRemove={remove} />;
      })}
      <span className="slot-hint">Click in the view</span>
      <select aria-label={`Add to ${label}`} value="" onChange={({ target }) => onChange([...ids, target.value])}>
        <option value="">or choose…</option>
        {items.filter((item) => suits(field, item) && !ids.includes(item.id)).map(optionOf)}
      </select>
    </SlotBox>
  );
}

export function PickField({
  field: { entity, many, optional },
  value,
  path,
  label,
  onChange,
}: FieldProps<"pick">): ReactNode {
  const owner = useWorkspace(({ draft }) => draft && ownerOf(draft.fields, draft.feature.args, path));
  const mesh = useInputs().find(({ id }) => id === owner)?.mesh;
  const ranges = (meshedAs(entity) === "edge" ? mesh?.edges : mesh?.faces) ?? [];
  const names = ranges.filter(({ count }) => entity !== "line" || count === 2).map(({ name }) => name);
  const picks = (many ? asList(value) : [value]).map(asRecord).filter((pick) => "name" in pick || "near" in pick);
  const isRegion = entity === "region";
  const chips = picks.map((pick, index) => {
    const noun = pick.face ? "Face" : humanize(entity);
    const number = (pick.face ? (mesh?.faces.map(({ name }) => name) ?? []) : names).indexOf(String(pick.name)) + 1;
    const near = asList(pick.near).map((it) => (typeof it === "number" ? formatNumber(it) : it));
    // A name may stand for pieces that have since been split, so only the build can say that it is lost.
    const text = near.length > 0 ? `${noun} near ${near.join(", ")}` : `${noun} ${number || "(changed)"}`;
    const remove = (): void => onChange(many ? picks.toSpliced(index, 1) : optional ? undefined : {});
    return (
      <Chip key={JSON.stringify(pick)} text={text} missing={near.length === 0 && number === 0} onRemove={remove} />
    );
  });
  const add = (name: string): void => {
    if (name === "") onChange("all");
    else onChange(many ? [...picks, { name }] : { name });
  };
  return (
    <SlotBox path={path} label={label}>
      {value === "all" ? <Chip text={`All ${entity}s`} missing={false} onRemove={() => onChange([])} /> : chips}
      <span className="slot-hint">{isRegion && picks.length === 0 ? "All, or click some" : "Click in the view"}</span>
      <select aria-label={`Add to ${label}`} value="none" onChange={({ target }) => add(target.value)}>
        <option value="none">or choose…</option>
        {many && !isRegion && <option value="">All {entity}s</option>}
        {names.map((name, index) => (
          <option key={name} value={name} disabled={picks.some((pick) => pick.name === name)}>
            {humanize(entity)} {index + 1}
          </option>
        ))}
      </select>
    </SlotBox>
  );
}
