// Fields whose entries the user adds and removes: lists and records.
import { ChevronRight, Plus, X } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { IconButton } from "../ui/icon-button.tsx";
import { Menu } from "../ui/menu.tsx";
import type { ParentProps } from "./field-props.ts";
import { type Field, variantLabel } from "./fields.ts";
import { asList, asRecord, initialValue, newKey, setAt, variantOf } from "./values.ts";

/** A list may hold thousands of points, so it shows a page at a time. */
const PAGE = 30;

function usePage<Entry>(entries: readonly Entry[]): [readonly Entry[], ReactNode] {
  const [shown, setShown] = useState(PAGE);
  const more = entries.length > shown && (
    <button type="button" className="text-button" onClick={() => setShown(2 * shown)}>
      Show more of the {entries.length}
    </button>
  );
  return [entries.slice(0, shown), more];
}

interface EntryProps {
  readonly title: string;
  readonly startsOpen: boolean;
  readonly children: ReactNode;
  readonly onRemove: (() => void) | undefined;
}

function FoldingEntry({ title, startsOpen, children, onRemove }: EntryProps): ReactNode {
  const [open, setOpen] = useState(startsOpen);
  const box = useRef<HTMLFieldSetElement>(null);
  useEffect(() => {
    if (startsOpen) box.current?.querySelector("input")?.focus();
  }, [startsOpen]);
  return (
    <fieldset ref={box} className="entry" aria-label={title}>
      <div className="entry-head">
        <button type="button" className="disclosure" aria-expanded={open} onClick={() => setOpen(!open)}>
          <ChevronRight /> {title}
        </button>
        <IconButton icon={X} label={`Remove ${title}`} disabled={!onRemove} onClick={onRemove} />
      </div>
      {open && <div className="variant">{children}</div>}
    </fieldset>
  );
}

export function ListField({ field, value, path, label, onChange, Child }: ParentProps<"list">): ReactNode {
  const entries = asList(value);
  const [page, more] = usePage(entries);
  const fitsOneRow = ["number", "text", "tuple"].includes(field.item.type);
  const rows = page.map((entry, index) => {
    const title = `${label} ${index + 1}`;
    const remove = entries.length > field.least ? () => onChange(entries.toSpliced(index, 1)) : undefined;
    const set = (next: unknown): void => onChange(entries.with(index, next));
    const control = <Child field={field.item} value={entry} path={[...path, index]} label={title} onChange={set} />;
    return fitsOneRow ? (
      <div key={title} className="entry-head">
        {control}
        <IconButton icon={X} label={`Remove ${title}`} disabled={!remove} onClick={remove} />
      </div>
    ) : (
      <FoldingEntry key={title} title={title} startsOpen={false} onRemove={remove}>
        {control}
      </FoldingEntry>
    );
  });
  // A copy of the last entry is usually nearer to what is wanted than a blank one.
  const add = (): void => onChange([...entries, entries.at(-1) ?? initialValue(field.item)]);
  return (
    <div className="entries">
      {rows}
      {more}
      <button
        type="button"
        className="text-button"
        aria-label={`Add to ${label}`}
        disabled={entries.length >= field.most}
        onClick={add}
      >
        <Plus /> Add
      </button>
    </div>
  );
}

export function RecordField({
  field: { item },
  value,
  path,
  label,
  onChange,
  Child,
}: ParentProps<"record">): ReactNode {
  const [added, setAdded] = useState<string>();
  const [page, more] = usePage(Object.entries(asRecord(value)));
  const counts = new Map<string, number>();
  const rows = page.map(([key, entry]) => {
    const variant = item.type === "union" ? variantOf(item, entry) : undefined;
    const noun = variant ? variantLabel(variant) : "Entry";
    counts.set(noun, (counts.get(noun) ?? 0) + 1);
    const title = `${noun} ${counts.get(noun)}`;
    const set = (next: unknown): void => onChange(setAt(value, [key], next));
    return (
      <FoldingEntry key={key} title={title} startsOpen={key === added} onRemove={() => set(undefined)}>
        <Child field={variant ?? item} value={entry} path={[...path, key]} label={title} onChange={set} />
      </FoldingEntry>
    );
  });
  const add = (kind: Field): void => {
    const key = newKey();
    setAdded(key);
    onChange(setAt(value, [key], initialValue(kind)));
  };
  const kinds = item.type === "union" ? item.variants : [item];
  return (
    <div className="entries">
      {rows}
      {more}
      <Menu entries={kinds.map((kind) => ({ label: variantLabel(kind), run: () => add(kind) }))}>
        <button type="button" className="text-button" aria-label={`Add to ${label}`}>
          <Plus /> Add by numbers
        </button>
      </Menu>
    </div>
  );
}
