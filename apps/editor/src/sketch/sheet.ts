// A working copy of a sketch, which one gesture changes. Things go by the names that constraints use.
import type { Vec2 } from "@knotwork/math";
import { AXES, type Constraint, type Entity, LENGTHS, measureConstraint } from "@knotwork/sketch";
import { newKey } from "../forms/values.ts";
import type { Quantity } from "../ui/quantities.ts";
import { footOn, gap, pointAt, pointsOf, segmentOf } from "./plane.ts";

/** A constraint as the part holds it: its value may be an expression, and an angle is in degrees. */
export interface Rule extends Omit<Constraint, "value"> {
  readonly value?: Quantity;
  readonly label?: Vec2;
}

export const ORIGIN = "@origin";

export const isDimension = ({ type }: Pick<Rule, "type">): boolean =>
  type === "angle" || type === "offset" || LENGTHS.some((length) => length === type);

export class Sheet {
  readonly entities: Record<string, Entity>;
  readonly rules: Record<string, Rule>;
  /** The bodies' edges in the plane. One becomes a projection as soon as a rule names it. */
  readonly edges: Readonly<Record<string, Entity>>;

  constructor({ entities, rules, edges }: Pick<Sheet, "entities" | "rules" | "edges">) {
    this.entities = { ...entities };
    this.rules = { ...rules };
    this.edges = edges;
  }

  entity(id: string): Entity | undefined {
    return [this.entities, this.edges, AXES].find((record) => Object.hasOwn(record, id))?.[id];
  }

  /** The entity that a name means, or whose point it means. */
  ownerOf(name: string): string {
    return this.entity(name) ? name : name.replace(/\.\w+$/, "");
  }

  point(name: string): Vec2 | undefined {
    const id = this.ownerOf(name);
    const entity = this.entity(id);
    return name === ORIGIN ? [0, 0] : entity && pointsOf(entity)[name.slice(id.length + 1)];
  }

  /** The named points of the sketch's own entities, or of the given ones. */
  points(entities: Readonly<Record<string, Entity>> = this.entities): [string, Vec2][] {
    return Object.entries(entities).flatMap(([id, entity]) =>
      Object.entries(pointsOf(entity)).map(([key, point]): [string, Vec2] => [`${id}.${key}`, point]),
    );
  }

  /** What a rule measures now, in mm or degrees. Nothing if it doesn't suit the things that it names. */
  measure(rule: Rule): number | undefined {
    const { type, of, reversed } = rule;
    if (type === "offset")
      return of.length > 0 && of.every((id) => this.entity(id)) ? gap(...this.across(rule)) : undefined;
    const named = of.flatMap((name) => {
      const entity = this.entity(this.ownerOf(name));
      return entity ? [[this.ownerOf(name), entity] as const] : [];
    });
    const value = measureConstraint(Object.fromEntries(named), { type, of, reversed });
    return value && type === "angle" ? (value * 180) / Math.PI : value;
  }

  /** A reference has the value that it measures now. */
  asShown(rule: Rule): Rule {
    return rule.reference ? { ...rule, value: this.measure(rule) } : rule;
  }

  /** A copy of an offset's curve is a curve like any other. */
  add({ follows: _, ...entity }: Entity): string {
    const id = newKey();
    this.entities[id] = entity;
    return id;
  }

  /** Returns the rule's id, which says its type since errors quote it. */
  impose(rule: Rule): string {
    const id = `${rule.type}-${newKey()}`;
    this.rules[id] = rule;
    return id;
  }

  /** Adds a relation, unless it is there already or doesn't suit the things. */
  relate(type: Rule["type"], ...of: string[]): void {
    const repeats = (rule: Rule): boolean =>
      rule.type === type && rule.of.length === of.length && of.every((name) => rule.of.includes(name));
    if (!Object.values(this.rules).some(repeats) && this.measure({ type, of }) !== undefined) this.impose({ type, of });
  }

  /** Replaces each rule that names the entity or a point of it. One that is replaced by nothing goes. */
  revise(id: string, change: (rule: Rule) => Rule | undefined): void {
    for (const [key, rule] of Object.entries(this.rules)) {
      if (rule.of.every((name) => this.ownerOf(name) !== id)) continue;
      const changed = change(rule);
      if (changed) this.rules[key] = changed;
      else delete this.rules[key];
    }
  }

  /** The entities that no offset made. */
  drawn(): Record<string, Entity> {
    return Object.fromEntries(Object.entries(this.entities).filter(([, { follows }]) => follows === undefined));
  }

  /** The curves that an offset made. */
  followersOf(rule: string): string[] {
    return Object.keys(this.entities).filter((id) => this.entities[id].follows === rule);
  }

  /** From an offset's original to the middle of its first curve. Where it made none, that is one point twice. */
  across({ of }: Rule): [Vec2, Vec2] {
    const id = Object.keys(this.rules).find((key) => this.rules[key].of === of) ?? "";
    const originals = of.flatMap((name) => this.entity(name) ?? []);
    const segment = segmentOf(this.entities[this.followersOf(id)[0]] ?? originals[0]);
    const point = pointAt(segment, (segment.from + segment.to) / 2);
    const [foot] = originals.map((entity) => footOn(entity, point)).sort((a, b) => a.distance - b.distance);
    return [foot.point, point];
  }

  /** Has the offsets that run beside an entity run beside its heirs, which go the same way as it did. */
  handOver(id: string, heirs: readonly string[]): void {
    this.revise(id, (rule) =>
      rule.type === "offset" && heirs.length > 0
        ? { ...rule, of: rule.of.flatMap((it) => (it === id ? heirs : it)) }
        : rule,
    );
  }

  /** Removes a rule, or an entity with its rules. An offset and its curves go together. */
  remove(name: string): void {
    const id = this.entities[name]?.follows ?? name;
    const offsets = Object.keys(this.rules).filter(
      (key) => this.rules[key].type === "offset" && this.rules[key].of.includes(id),
    );
    for (const gone of [id, ...[id, ...offsets].flatMap((rule) => this.followersOf(rule))]) {
      this.revise(gone, () => undefined);
      delete this.entities[gone];
    }
    delete this.rules[id];
  }
}

export const renamed = (rule: Rule, from: string, to: string): Rule => ({
  ...rule,
  of: rule.of.map((name) => (name === from ? to : name)),
});
