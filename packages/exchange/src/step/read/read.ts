// Reading a STEP file: find its parts, build each shape once, and place a copy wherever an assembly uses it.
import { KnotworkError, type Progress } from "@knotwork/core/errors";
import { compose, once, type Transform } from "@knotwork/math";
import { alterFace, type Body, mapFaces, transformBody } from "@knotwork/topology";
import { STEP_LIMITS } from "../limits.ts";
import { StepFile, tooLarge } from "../syntax/file.ts";
import { colorsOf } from "./colors.ts";
import type { Reading } from "./faces.ts";
import { IDENTITY, isIdentity } from "./placements.ts";
import { itemsOf, type Part, type Parts, partsOf, shapeRepresentations } from "./products.ts";
import { buildShape, isSolid, type Shape, shapesOf } from "./shapes.ts";

export interface StepBody {
  readonly name?: string;
  /** As `#rrggbb`. Faces may have colours of their own. */
  readonly color?: string;
  readonly body: Body;
}

export interface StepReadOptions {
  /** Faces are named `PREFIX/face1` and so on, or `PREFIX/2/face1` in the second of several bodies. */
  readonly namePrefix?: string;
  /** Throw from it to cancel. */
  readonly progress?: Progress;
}

/**
 * One body, in millimetres, for each placed solid, sheet or set of curves.
 * Throws `malformed-file`, `unsupported` or `too-large`, with the line and the entity at fault.
 */
export function readStep(bytes: Uint8Array, { namePrefix = "step", progress }: StepReadOptions = {}): StepBody[] {
  const file = new StepFile(bytes);
  const { parts, roots } = partsOf(file);
  const shapesIn = once(shapesOf);
  checkSize({ parts, roots }, shapesIn);
  refuseMissingShapes(file, parts, shapesIn);
  const placed = roots.flatMap((root) => placeShapes(root, IDENTITY, shapesIn));
  const total = parts.flatMap(shapesIn).reduce((sum, shape) => sum + shape.size, placed.length);
  let done = 0;
  const reading: Reading = { colorOf: colorsOf(file), tick: () => progress?.(Math.min(1, done++ / total)) };
  const build = once((shape: Shape) => buildShape(shape, reading));
  return placed.map(({ part, shape, placement }, index) => {
    const prefix = placed.length === 1 ? namePrefix : `${namePrefix}/${index + 1}`;
    const body = shape.item.blame(() => place(build(shape), placement, (name) => `${prefix}/${name}`));
    reading.tick();
    const color = [shape.item, shape.members[0], shape.representation]
      .map((entity) => reading.colorOf(entity.id))
      .find((it) => it);
    return { name: nameOf(part, shape, shapesIn(part).length), color, body };
  });
}

/** Counts what the assemblies unfold into, before anything is built. */
function checkSize({ parts, roots }: Parts, shapesIn: (part: Part) => readonly Shape[]): void {
  const path = new Set<Part>();
  const census = once((part: Part): { bodies: number; faces: number; depth: number } => {
    if (path.has(part)) throw part.entity.fault("is an assembly that contains itself in a circle");
    const below = path.add(part).size > STEP_LIMITS.nesting ? undefined : part.children.map((it) => census(it.part));
    path.delete(part);
    const depth = below?.reduce((deepest, child) => Math.max(deepest, child.depth + 1), 1) ?? Infinity;
    if (!below || depth > STEP_LIMITS.nesting)
      throw part.entity.tooLarge(`is in an assembly more than ${STEP_LIMITS.nesting} levels deep`);
    // A part with no shape still costs a visit.
    const bodies = below.reduce((sum, child) => sum + Math.max(1, child.bodies), shapesIn(part).length);
    const ownFaces = shapesIn(part).reduce((sum, shape) => sum + shape.size, 0);
    return { bodies, faces: below.reduce((sum, child) => sum + child.faces, ownFaces), depth };
  });
  for (const part of parts) census(part);
  for (const key of ["bodies", "faces"] as const) {
    const count = roots.reduce((sum, root) => sum + census(root)[key], 0);
    if (count > STEP_LIMITS[key]) throw tooLarge(`${STEP_LIMITS[key]} ${key}, counting each placed copy`);
  }
}

/** Nothing that the file means to show is left out in silence. */
function refuseMissingShapes(file: StepFile, parts: readonly Part[], shapesIn: (part: Part) => readonly Shape[]): void {
  const isEmpty = (part: Part): boolean => part.children.length === 0 && shapesIn(part).length === 0;
  const external = file.all("DOCUMENT_FILE").find((document) => /\.(ste?p|p21)z?$/i.test(document.text(0)));
  if (external && parts.some(isEmpty)) {
    const what = `a reference to another file, ${JSON.stringify(external.text(0))}`;
    throw external.unsupported(what, "Export the assembly as one file.");
  }
  const found = new Set(parts.flatMap(shapesIn).map(({ item }) => item.id));
  const held = shapeRepresentations(file).flatMap(itemsOf);
  const stray = held.find((item) => isSolid(item) && !found.has(item.id));
  if (stray) throw stray.fault("belongs to no part");
  if (found.size === 0) throw new KnotworkError("malformed-file", "The STEP file holds no solid, sheet or curve.");
}

interface Placed {
  readonly part: Part;
  readonly shape: Shape;
  readonly placement: Transform;
}

function placeShapes(part: Part, placement: Transform, shapesIn: (part: Part) => readonly Shape[]): Placed[] {
  return [
    ...shapesIn(part).map((shape) => ({ part, shape, placement })),
    ...part.children.flatMap((child) => placeShapes(child.part, compose(placement, child.placement), shapesIn)),
  ];
}

function place(body: Body, placement: Transform, rename: (name: string) => string): Body {
  if (!isIdentity(placement)) return transformBody(body, placement, rename);
  if (body.kind === "wire") return { ...body, names: body.names.map(rename) };
  return mapFaces(body, (face) => alterFace(face, { names: face.names.map(rename) }));
}

/** A part's only body takes the part's name: its own is mostly that of the last feature. */
function nameOf(part: Part, { item }: Shape, siblings: number): string | undefined {
  const own = item.text(0).trim();
  const isNamed = own !== "" && own !== "NONE";
  return (isNamed && (siblings > 1 || !part.name) ? own : part.name) || undefined;
}
