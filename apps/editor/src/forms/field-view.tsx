// Chooses the control for a field.
import type { ReactNode } from "react";
import { ListField, RecordField } from "./collection-fields.tsx";
import { GroupField, TupleField, UnionField } from "./compound-fields.tsx";
import type { FieldProps } from "./field-props.ts";
import { variantLabel } from "./fields.ts";
import { FileField } from "./file-field.tsx";
import { QuantityInput } from "./quantity-input.tsx";
import { PickField, ReferenceField, ReferenceListField } from "./slot-fields.tsx";

export function FieldView({ field, value: given, ...rest }: FieldProps): ReactNode {
  const { label, onChange } = rest;
  const value = given ?? field.default;
  const props = { ...rest, value, Child: FieldView };
  // Emptying an optional field leaves the argument out.
  const onText = (text: unknown): void => onChange(text === "" && field.optional ? undefined : text);
  switch (field.type) {
    case "number":
      return (
        <QuantityInput
          label={label}
          value={value}
          unit={field.unit ?? ""}
          placeholder={field.optional ? "Automatic" : undefined}
          onChange={onText}
        />
      );
    case "text":
      return <input aria-label={label} value={String(value ?? "")} onChange={({ target }) => onText(target.value)} />;
    case "boolean":
      return (
        <input
          type="checkbox"
          aria-label={label}
          checked={value === true}
          onChange={({ target }) => onChange(target.checked)}
        />
      );
    case "file":
      return <FileField {...props} field={field} />;
    case "constant":
      return <span>{variantLabel(field)}</span>;
    case "opaque":
      return <span className="muted">Kept as it is</span>;
    case "reference":
      return <ReferenceField {...props} field={field} onChange={onText} />;
    case "pick":
      return <PickField {...props} field={field} />;
    case "tuple":
      return <TupleField {...props} field={field} />;
    case "list":
      if (field.item.type === "reference") return <ReferenceListField {...props} field={field.item} />;
      return <ListField {...props} field={field} />;
    case "record":
      return <RecordField {...props} field={field} />;
    case "group":
      return <GroupField {...props} field={field} />;
    case "union":
      return <UnionField {...props} field={field} />;
  }
}
