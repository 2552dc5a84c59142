// Fields with a fixed set of parts: groups, tuples and unions.
import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../ui/icon-button.tsx";
import { useUnit } from "../ui/preferences.ts";
import { useSession } from "../workspace/context.ts";
import type { ParentProps } from "./field-props.ts";
import { type Field, variantLabel } from "./fields.ts";
import { QuantityInput } from "./quantity-input.tsx";
import { useSlot } from "./slot-fields.tsx";
import { slotsOf } from "./slots.ts";
import { asList, asRecord, firstGap, initialValue, propertiesFor, setAt, variantOf } from "./values.ts";

const AXES = ["X", "Y", "Z"];
/** These show that they are left out by being empty, and need no buttons to add and remove them. */
const CAN_BE_BLANK: readonly Field["type"][] = ["number", "text", "boolean", "reference", "file"];

function fitsBesideLabel(field: Field): boolean {
  if (field.type === "union") return field.variants.every(({ type }) => type === "constant");
  return CAN_BE_BLANK.includes(field.type) || field.type === "opaque";
}

function isHidden(field: Field, value: unknown): boolean {
  if (field.type === "record" && field.item.type === "opaque") return Object.keys(asRecord(value)).length === 0;
  return field.type === "constant";
}

export function GroupField({ field: group, value, path, onChange, Child }: ParentProps<"group">): ReactNode {
  const unit = useUnit();
  const { workspace } = useSession();
  return propertiesFor(group, value).map(({ key, label, field }) => {
    const member = asRecord(value)[key];
    if (isHidden(field, member)) return null;
    const set = (next: unknown): void => onChange(setAt(value, [key], next));
    const start = (): void => {
      set(initialValue(field));
      if (firstGap(field, asRecord(initialValue(field)))) workspace.advanceSlot();
    };
    const showsBlank = fitsBesideLabel(field) || (field.type === "pick" && !field.many);
    const removable = field.optional && field.default === undefined && !showsBlank;
    const absent = removable && member === undefined;
    const Row = field.type === "boolean" ? "label" : "div";
    return (
      <Row key={key} className="field" data-inline={fitsBesideLabel(field)} title={field.description}>
        <span className="field-label">
          {label}
          {field.type === "tuple" && field.items[0]?.type === "number" && (
            <small>{field.items[0].unit === "mm" ? unit : field.items[0].unit}</small>
          )}
          {absent && <IconButton icon={Plus} label={`Set ${label}`} onClick={start} />}
          {removable && !absent && <IconButton icon={X} label={`Leave out ${label}`} onClick={() => set(undefined)} />}
        </span>
        {!absent && <Child field={field} value={member} path={[...path, key]} label={label} onChange={set} />}
      </Row>
    );
  });
}

export function TupleField({ field, value, path, label, onChange, Child }: ParentProps<"tuple">): ReactNode {
  const spatial = field.items.every(
    (item) => item.type === "number" && (item.unit === "mm" || field.items.length === 3),
  );
  return (
    <div className="tuple">
      {field.items.map((item, index) => {
        const name = (spatial && AXES[index]) || String(index + 1);
        const props = {
          label: `${label} ${name}`,
          value: asList(value)[index],
          onChange: (next: unknown) => onChange(setAt(value, [index], next)),
        };
        if (item.type === "number")
          return <QuantityInput key={name} prefix={name} unit={item.unit} compact {...props} />;
        return <Child key={name} field={item} path={[...path, index]} {...props} />;
      })}
    </div>
  );
}

export function UnionField({ field, value, path, label, onChange, Child }: ParentProps<"union">): ReactNode {
  const { workspace } = useSession();
  const { active } = useSlot(path);
  const variant = variantOf(field, value);

  const choose = (chosen: Field): void => {
    const start = initialValue(chosen);
    onChange(start);
    const pick = slotsOf(chosen, asRecord(start)).find(({ takes }) => typeof takes === "string");
    workspace.activateSlot(pick && [...path, ...pick.path]);
  };

  return (
    <>
      <select
        aria-label={label}
        data-active={active}
        value={variant ? field.variants.indexOf(variant) : ""}
        onChange={({ target }) =>
          target.value === "" ? onChange(undefined) : choose(field.variants[Number(target.value)])
        }
      >
        {field.optional && field.default === undefined ? (
          <option value="">None</option>
        ) : (
          !variant && <option value="">Choose…</option>
        )}
        {field.variants.map((option, index) => (
          <option key={index} value={index}>
            {variantLabel(option)}
          </option>
        ))}
      </select>
      {active && <small className="slot-hint">Or click in the view to pick</small>}
      {variant && variant.type !== "constant" && (
        <div className="variant">
          <Child field={variant} value={value} path={path} label={`${label} value`} onChange={onChange} />
        </div>
      )}
    </>
  );
}
