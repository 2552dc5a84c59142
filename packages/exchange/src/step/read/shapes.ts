// The items of a part that become bodies.
import { isKnotworkError } from "@knotwork/core/errors";
import type { Body } from "@knotwork/topology";
import { healSheet, healSolid } from "../heal/heal.ts";
import type { Entity } from "../syntax/entity.ts";
import { FaceReader, type Reading } from "./faces.ts";
import { isLooseCurve, isLooseSurface, readLooseCurves, readLooseSurface } from "./loose.ts";
import { itemsOf, type Part } from "./products.ts";
import { unitsOf } from "./units.ts";

export interface Shape {
  readonly item: Entity;
  readonly representation: Entity;
  readonly kind: Body["kind"];
  /** Its shells, or else its loose surfaces or curves. */
  readonly members: readonly Entity[];
  /** How many faces or curves it has. */
  readonly size: number;
}

const SOLIDS = ["MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP"];
const SHEETS = ["SHELL_BASED_SURFACE_MODEL", "FACE_BASED_SURFACE_MODEL"];
const SETS = ["GEOMETRIC_SET", "GEOMETRIC_CURVE_SET"];

export const isSolid = (item: Entity): boolean => SOLIDS.some((type) => item.is(type));

/** Types of shape that we don't read. Countless other types only place, measure or annotate one. */
const OTHER_SOLIDS = /SOLID|BREP|SHELL|SURFACE_MODEL|BOOLEAN|^BLOCK$|^SPHERE$|^TORUS$|^RIGHT_/;

/** These may also be a mesh of an exact shape, or a face of it that is singled out. */
const COPIES = /TESSELLATED_(SOLID|SHELL)|TRIANGULATED|_FACE$/;

/** Loose curves and surfaces count only in a part that has nothing else: beside a solid they are its scaffolding. */
export function shapesOf(part: Part): Shape[] {
  const shapes = new Map<number, Shape>();
  const others: { item: Entity; representation: Entity }[] = [];
  for (const representation of part.representations.values()) {
    for (const item of itemsOf(representation)) {
      const kind = isSolid(item) ? "solid" : SHEETS.includes(item.type) ? "sheet" : undefined;
      const members = kind === "solid" ? shellsOfSolid(item) : kind && item.all(1);
      if (members?.length === 0) throw item.fault("has no shells");
      if (kind && members) shapes.set(item.id, { item, representation, kind, members, size: countFaces(members) });
      else others.push({ item, representation });
    }
  }
  const meshes = others.filter(({ item }) => item.is("TESSELLATED_SOLID"));
  const exact = new Set([...shapes.values()].map(({ representation }) => representation));
  // A mesh of an exact shape links to it, or has a representation to itself.
  const ownMesh = meshes.find(({ item, representation }) => !item.isReference(2) && exact.has(representation));
  const unreadMesh = ownMesh ?? meshes[shapes.size];
  if (unreadMesh) throw unreadMesh.item.unsupported("a kind of shape");
  for (const { item } of others) {
    const isUnread = COPIES.test(item.type) ? shapes.size === 0 : OTHER_SOLIDS.test(item.type) || holdsShell(item);
    if (isUnread) throw item.unsupported("a kind of shape");
  }
  if (shapes.size > 0 || part.children.length > 0) return [...shapes.values()];
  const loose = (kind: Shape["kind"], belongs: (member: Entity) => boolean): Shape[] =>
    others.flatMap(({ item, representation }) => {
      const members = (SETS.includes(item.type) ? item.all(1) : [item]).filter(belongs);
      return members.length > 0 ? { item, representation, kind, members, size: members.length } : [];
    });
  return [...loose("sheet", isLooseSurface), ...loose("wire", isLooseCurve)];
}

const holdsShell = (item: Entity): boolean => item.isReference(1) && item.get(1).type.endsWith("_SHELL");

function shellsOfSolid(solid: Entity): Entity[] {
  const cavities = solid.is("BREP_WITH_VOIDS") ? solid.as("BREP_WITH_VOIDS", 2).all(0) : [];
  return [solid.as("MANIFOLD_SOLID_BREP", 1).get(0), ...cavities];
}

function countFaces(shells: readonly Entity[]): number {
  const count = (shell: Entity): number =>
    shell.type.startsWith("ORIENTED") ? count(shell.get(2)) : shell.list(1).values.length;
  return shells.reduce((sum, shell) => sum + count(shell), 0);
}

/** In the part's own space. Its faces are `face1`, `face2` and so on, in the order of the file. */
export function buildShape({ item, representation, kind, members }: Shape, reading: Reading): Body {
  const units = unitsOf(representation);
  if (kind === "wire") return item.blame(() => readLooseCurves(members, units));
  const reader = new FaceReader(units, reading);
  return item.blame(() => {
    const shells = members.map((member) =>
      isLooseSurface(member) ? [readLooseSurface(member, units, reader)] : reader.shell(member),
    );
    try {
      return kind === "solid" ? healSolid(shells, reader.sameVertices) : healSheet(shells.flat(), reader.sameVertices);
    } catch (error) {
      const face = isKnotworkError(error) ? reader.sources.get(error.place?.face ?? "") : undefined;
      return (face ?? item).blame(() => {
        throw error;
      });
    }
  });
}
