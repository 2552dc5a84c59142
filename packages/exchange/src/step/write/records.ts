// The numbered records of a file's data section.
import type { Frame, Vec3 } from "@knotwork/math";

/** The number of a record, as other records cite it: `#12`. */
export type Reference = string;

/** The shortest digits that give the number back. STEP needs a point and a capital E. */
export function real(value: number): string {
  const text = String(value);
  if (!text.includes("e")) return text.includes(".") ? text : `${text}.`;
  return text.replace("e", text.includes(".") ? "E" : ".E");
}

export const flag = (value: boolean): string => (value ? ".T." : ".F.");

const triple = ([x, y, z]: Vec3): string => `(${real(x)},${real(y)},${real(z)})`;

export class Records {
  readonly lines: string[] = [];
  readonly #shared = new Map<string, Reference>();

  add(record: string): Reference {
    const reference = `#${this.lines.length + 1}`;
    this.lines.push(`${reference}=${record};`);
    return reference;
  }

  /** Adds the record only if no equal one was shared before. */
  share(record: string): Reference {
    let reference = this.#shared.get(record);
    if (!reference) {
      reference = this.add(record);
      this.#shared.set(record, reference);
    }
    return reference;
  }

  point(point: Vec3): Reference {
    return this.add(`CARTESIAN_POINT('',${triple(point)})`);
  }

  direction(direction: Vec3): Reference {
    return this.share(`DIRECTION('',${triple(direction)})`);
  }

  vector(direction: Vec3): Reference {
    return this.share(`VECTOR('',${this.direction(direction)},1.)`);
  }

  axes({ origin, x, z }: Frame): Reference {
    return this.add(`AXIS2_PLACEMENT_3D('',${this.point(origin)},${this.direction(z)},${this.direction(x)})`);
  }
}

/** A long list is broken into lines, since some readers limit their length. */
export function list(items: readonly string[]): string {
  const perLine = 12;
  if (items.length <= perLine) return `(${items.join()})`;
  const lines: string[] = [];
  for (let i = 0; i < items.length; i += perLine) lines.push(items.slice(i, i + perLine).join());
  return `(${lines.join(",\n")})`;
}
