// The product structure: which representations make up each part, and where each part places others.
import { appendTo, compose, groupBy, intoFrame, once, type Transform } from "@knotwork/math";
import type { Entity } from "../syntax/entity.ts";
import type { StepFile } from "../syntax/file.ts";
import { frameAt, IDENTITY, transformAt } from "./placements.ts";
import { unitsOf } from "./units.ts";

export interface Part {
  /** Its product definition, or its representation if it has none. */
  readonly entity: Entity;
  readonly name: string;
  readonly representations: Map<number, Entity>;
  readonly children: { readonly part: Part; readonly placement: Transform }[];
}

const USAGES = ["NEXT_ASSEMBLY_USAGE_OCCURRENCE", "QUANTIFIED_ASSEMBLY_COMPONENT_USAGE", "ASSEMBLY_COMPONENT_USAGE"];
const DEFINITIONS = ["PRODUCT_DEFINITION", "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS"];
const RELATIONS = ["SHAPE_REPRESENTATION_RELATIONSHIP", "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION"];

const SHAPES = [
  "SHAPE_REPRESENTATION",
  "ADVANCED_BREP_SHAPE_REPRESENTATION",
  "FACETED_BREP_SHAPE_REPRESENTATION",
  "MANIFOLD_SURFACE_SHAPE_REPRESENTATION",
];

export const shapeRepresentations = (file: StepFile): Entity[] => file.all(...SHAPES);

export const itemsOf = (representation: Entity): Entity[] => representation.as("REPRESENTATION", 0).all(1);

const sidesOf = (relation: Entity): Entity[] => {
  const sides = relation.as("REPRESENTATION_RELATIONSHIP", 0);
  return [sides.get(2), sides.get(3)];
};

const childrenOf = ({ children }: Part): Part[] => children.map(({ part }) => part);

const isMoving = (relation: Entity): boolean => relation.is("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION");

export interface Parts {
  readonly parts: readonly Part[];
  /** Those that stand on their own. */
  readonly roots: readonly Part[];
}

export const partsOf = (file: StepFile): Parts => new Structure(file);

class Structure {
  readonly parts: Part[] = [];
  readonly roots: Part[];
  readonly #byDefinition = new Map<number, Part>();
  readonly #byRepresentation = new Map<number, Part>();
  /** The representations that lie in the same space as each one. */
  readonly #companions = new Map<number, Entity[]>();

  constructor(file: StepFile) {
    const usages = new Map<number, Entity>();
    for (const link of file.all("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")) {
      const usage = link.get(1).get(2);
      if (USAGES.some((type) => usage.is(type))) usages.set(link.get(0).id, usage);
    }
    const relations = file.all(...RELATIONS);
    const isPlacing = (relation: Entity): boolean => isMoving(relation) || usages.has(relation.id);
    for (const [a, b] of relations.filter((relation) => !isPlacing(relation)).map(sidesOf)) {
      appendTo(this.#companions, a.id, b);
      appendTo(this.#companions, b.id, a);
    }
    this.#findProducts(file);
    for (const relation of relations.filter(isPlacing)) this.#place(relation, usages.get(relation.id));
    if (this.parts.length === 0) for (const shape of shapeRepresentations(file)) this.#partOf(shape);
    const components = new Set(this.parts.flatMap(childrenOf));
    for (const part of this.parts) this.#placeMappedItems(part);
    // A mapped item only borrows a product's shape. It takes a usage to make that product a component.
    const used = new Set(file.all(...USAGES).map((usage) => usage.as("PRODUCT_DEFINITION_RELATIONSHIP", 0).get(4).id));
    for (const part of this.parts.flatMap(childrenOf)) {
      if (used.has(part.entity.id) || !this.#byDefinition.has(part.entity.id)) components.add(part);
    }
    this.#placeBareUsages(file, components);
    this.roots = this.parts.filter((part) => !components.has(part));
  }

  #findProducts(file: StepFile): void {
    const aspects: [definition: Entity, shape: Entity][] = [];
    for (const link of file.all("SHAPE_DEFINITION_REPRESENTATION")) {
      const [property, shape] = [link.get(0), link.get(1)];
      if (!property.isReference(2)) continue;
      const owner = property.get(2);
      if (owner.is("SHAPE_ASPECT") && owner.isReference(2)) aspects.push([owner.get(2).get(2), shape]);
      if (!DEFINITIONS.includes(owner.type)) continue;
      const part = this.#productOf(owner);
      part.representations.set(shape.id, shape);
      if (!this.#byRepresentation.has(shape.id)) this.#byRepresentation.set(shape.id, part);
    }
    const owned = new Set(this.#byRepresentation.keys());
    for (const part of this.parts) this.#gatherCompanions(part, owned);
    // Old exporters hang a part's solids on its aspects. Other shapes there only annotate it.
    for (const [definition, shape] of aspects) {
      if (shape.is("ADVANCED_BREP_SHAPE_REPRESENTATION"))
        this.#productOf(definition).representations.set(shape.id, shape);
    }
  }

  #productOf(definition: Entity): Part {
    const known = this.#byDefinition.get(definition.id);
    if (known) return known;
    const product = definition.get(2).get(2);
    const part = this.#add(definition, product.text(1).trim() || product.text(0).trim());
    this.#byDefinition.set(definition.id, part);
    return part;
  }

  #partOf(representation: Entity): Part {
    const known = this.#byRepresentation.get(representation.id);
    if (known) return known;
    const part = this.#add(representation, representation.text(0).trim());
    part.representations.set(representation.id, representation);
    this.#gatherCompanions(part, this.#byRepresentation);
    return part;
  }

  #add(entity: Entity, name: string): Part {
    this.parts.push({ entity, name, representations: new Map(), children: [] });
    return this.parts[this.parts.length - 1];
  }

  #gatherCompanions(part: Part, taken: { has(id: number): boolean }): void {
    for (const id of part.representations.keys()) {
      if (!this.#byRepresentation.has(id)) this.#byRepresentation.set(id, part);
      for (const other of this.#companions.get(id) ?? [])
        if (!taken.has(other.id)) part.representations.set(other.id, other);
    }
  }

  /** Most exporters name the child first. The usage, if there is one, says for sure. */
  #place(relation: Entity, usage: Entity | undefined): void {
    const sides = sidesOf(relation);
    const products = usage?.as("PRODUCT_DEFINITION_RELATIONSHIP", 0);
    const [child, parent] = products
      ? [4, 3].map((index) => this.#productOf(products.get(index)))
      : sides.map((side) => this.#partOf(side));
    const own = child.representations.has(sides[1].id) && !child.representations.has(sides[0].id) ? 1 : 0;
    child.representations.set(sides[own].id, sides[own]);
    parent.children.push({ part: child, placement: isMoving(relation) ? motionOf(relation, sides, own) : IDENTITY });
  }

  /** A usage that has no placement leaves its part where it is. One that is placed nowhere stands on its own. */
  #placeBareUsages(file: StepFile, components: ReadonlySet<Part>): void {
    const unclaimed = once((parent: Part) => groupBy(childrenOf(parent), (part) => part));
    for (const usage of file.all(...USAGES)) {
      const products = usage.as("PRODUCT_DEFINITION_RELATIONSHIP", 0);
      const [parent, part] = [3, 4].map((index) => this.#byDefinition.get(products.get(index).id));
      if (parent && part && components.has(part) && !unclaimed(parent).get(part)?.pop())
        parent.children.push({ part, placement: IDENTITY });
    }
  }

  #placeMappedItems(parent: Part): void {
    const placed = new Set(childrenOf(parent));
    for (const representation of parent.representations.values()) {
      for (const item of itemsOf(representation).filter((it) => it.is("MAPPED_ITEM"))) {
        const mapped = item.as("MAPPED_ITEM", 1);
        const source = mapped.get(0, "REPRESENTATION_MAP");
        const shape = source.get(1);
        const part = this.#partOf(shape);
        // A file may say the same thing both ways.
        if (placed.has(part)) continue;
        const target = transformAt(mapped, 1, unitsOf(representation));
        parent.children.push({ part, placement: compose(target, intoFrame(frameAt(source, 0, unitsOf(shape)))) });
      }
    }
  }
}

/** Takes the child, which is `sides[own]`, into its parent. */
function motionOf(relation: Entity, sides: readonly Entity[], own: number): Transform {
  const operator = relation.as("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", 4);
  const [childUnits, parentUnits] = [unitsOf(sides[own]), unitsOf(sides[1 - own])];
  const axes = operator.get(0);
  if (!axes.is("ITEM_DEFINED_TRANSFORMATION")) return transformAt(operator, 0, parentUnits);
  // The axes should come in the order of the representations, but which of them holds each is surer.
  const childItems = sides[own].as("REPRESENTATION", 0).list(1);
  const holds = (index: number): boolean =>
    childItems.values.some((_, i) => childItems.idAt(i) === axes.idAt(2 + index));
  const first = holds(1 - own) && !holds(own) ? 1 - own : own;
  return compose(transformAt(axes, 3 - first, parentUnits), intoFrame(frameAt(axes, 2 + first, childUnits)));
}
