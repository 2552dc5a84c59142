// Bodies as the items of a shape representation.
import { boxDiagonal, once, uniteBoxes } from "@knotwork/math";
import {
  type Body,
  cutOpen,
  type Edge,
  edgeBox,
  type Face,
  type Loop,
  type OpenFace,
  reverseCoedges,
  type Shell,
  type Solid,
  type Vertex,
} from "@knotwork/topology";
import { writeCarrier, writeSegment, writeSurface } from "./geometry.ts";
import { flag, list, type Records, type Reference } from "./records.ts";
import { withClearPoles } from "./spheres.ts";
import type { Styles } from "./styles.ts";

export const REPRESENTATIONS: Readonly<Record<Body["kind"], string>> = {
  solid: "ADVANCED_BREP_SHAPE_REPRESENTATION",
  sheet: "MANIFOLD_SURFACE_SHAPE_REPRESENTATION",
  wire: "GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION",
};

export class ShapeWriter {
  readonly #out: Records;
  readonly #styles: Styles;
  /** Quoted. */
  readonly #name: string;
  readonly #color: string | undefined;

  constructor(out: Records, styles: Styles, quotedName: string, color: string | undefined) {
    this.#out = out;
    this.#styles = styles;
    this.#name = quotedName;
    this.#color = color;
  }

  items(body: Body): Reference[] {
    if (body.kind === "wire") {
      const set = this.#out.add(
        `GEOMETRIC_CURVE_SET(${this.#name},${list(body.edges.map((edge) => writeSegment(this.#out, edge)))})`,
      );
      this.#styles.paintCurves(set, this.#color);
      return [set];
    }
    const items = body.kind === "solid" ? body.solids.map((solid) => this.#solid(solid)) : [this.#sheet(body.shells)];
    for (const item of items) this.#styles.paint(item, this.#color);
    return items;
  }

  #solid({ shells }: Solid): Reference {
    const out = this.#out;
    // A cavity is written as a solid would be, and then reversed as a whole.
    const [outer, ...cavities] = shells.map((shell, index) =>
      out.add(`CLOSED_SHELL('',${this.#faces(shell, index > 0)})`),
    );
    if (cavities.length === 0) return out.add(`MANIFOLD_SOLID_BREP(${this.#name},${outer})`);
    const voids = cavities.map((shell) => out.add(`ORIENTED_CLOSED_SHELL('',*,${shell},.F.)`));
    return out.add(`BREP_WITH_VOIDS(${this.#name},${outer},${list(voids)})`);
  }

  #sheet(shells: readonly Shell[]): Reference {
    const written = shells.map((shell) => this.#out.add(`OPEN_SHELL('',${this.#faces(shell, false)})`));
    return this.#out.add(`SHELL_BASED_SURFACE_MODEL(${this.#name},${list(written)})`);
  }

  #faces({ faces }: Shell, isTurned: boolean): string {
    const out = this.#out;
    const vertexOf = once(({ point }: Vertex) => out.add(`VERTEX_POINT('',${out.point(point)})`));
    const edgeOf = once((edge: Edge) => {
      const ends = `${vertexOf(edge.start as Vertex)},${vertexOf(edge.end as Vertex)}`;
      return out.add(`EDGE_CURVE('',${ends},${writeCarrier(out, edge)},.T.)`);
    });
    return list(
      cutOpen(faces.map(withClearPoles)).map((open) => this.#face(open, open.face.flipped !== isTurned, edgeOf)),
    );
  }

  #face(open: OpenFace, isFlipped: boolean, edgeOf: (edge: Edge) => Reference): Reference {
    const out = this.#out;
    const { face } = open;
    const outline = outlineOf(face);
    const bounds = face.loops.map((loop) => {
      const uses = (isFlipped ? reverseCoedges(loop.coedges) : loop.coedges).map(({ edge, forward }) =>
        out.add(`ORIENTED_EDGE('',*,*,${edgeOf(edge)},${flag(forward)})`),
      );
      return out.add(
        `${loop === outline ? "FACE_OUTER_BOUND" : "FACE_BOUND"}('',${out.add(`EDGE_LOOP('',${list(uses)})`)},.T.)`,
      );
    });
    const written = out.add(`ADVANCED_FACE('',${list(bounds)},${writeSurface(out, open)},${flag(!isFlipped)})`);
    if (face.color !== this.#color) this.#styles.paint(written, face.color);
    return written;
  }
}

/** The outer loop, where it is plain which one that is. */
function outlineOf({ loops, surface }: Face): Loop | undefined {
  if (loops.length === 1) return loops[0];
  if (surface.kind !== "plane") return undefined;
  const sizes = loops.map(({ coedges }) => boxDiagonal(uniteBoxes(coedges.map(({ edge }) => edgeBox(edge)))));
  return loops[sizes.reduce((largest, size, i) => (size > sizes[largest] ? i : largest), 0)];
}
