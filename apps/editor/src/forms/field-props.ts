import type { ReactNode } from "react";
import type { Field, FieldOf } from "./fields.ts";
import type { Path } from "./values.ts";

export interface FieldProps<Type extends Field["type"] = Field["type"]> {
  readonly field: FieldOf<Type>;
  readonly value: unknown;
  readonly path: Path;
  /** The control's accessible name. */
  readonly label: string;
  onChange(value: unknown): void;
}

/** Fields that hold fields are handed the view for them, so that the modules form no cycle. */
export interface ParentProps<Type extends Field["type"]> extends FieldProps<Type> {
  readonly Child: (props: FieldProps) => ReactNode;
}
