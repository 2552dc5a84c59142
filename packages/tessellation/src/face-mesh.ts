// The triangles of one face, given the samples of its edges.
import { Annotations, LINEAR_RESOLUTION } from "@knotwork/math";
import { type Edge, edgesOfFaces, type Face } from "@knotwork/topology";
import { Chart } from "./chart.ts";
import { type Facets, facetsOf } from "./facets.ts";
import { addLattice } from "./lattice.ts";
import { type Chord, Layout } from "./layout.ts";
import { levelSlivers } from "./levelling.ts";
import { plainFacets } from "./plain-faces.ts";
import type { Polyline, PolylineOf, Requests } from "./polyline.ts";
import { refine } from "./refinement.ts";
import { alignCrowded, fitToSurface } from "./requests.ts";
import { sameTolerances, type Tolerances } from "./tolerances.ts";

export interface FaceMesh extends Facets {
  /** Samples that would untangle the boundary, if its chords cross. The mesh is closed without them too. */
  readonly requests: Requests;
}

const NO_REQUESTS: Requests = /* @__PURE__ */ new Map();

/** Results for one face, each kept for as long as the polylines that it was made from are current. */
class Results<Value> {
  /** A thin face is meshed again after each round of untangling, and the next body repeats those rounds. */
  static readonly KEPT = 4;
  #entries: { readonly polylines: readonly Polyline[]; readonly value: Value }[] = [];

  get(polylines: readonly Polyline[], compute: () => Value): Value {
    const known = this.#entries.find((entry) => entry.polylines.every((line, index) => line === polylines[index]));
    if (known) return known.value;
    const value = compute();
    this.#entries = [{ polylines, value }, ...this.#entries.slice(0, Results.KEPT - 1)];
    return value;
  }
}

export class FaceMesher {
  readonly face: Face;
  readonly tolerances: Tolerances;
  readonly edges: readonly Edge[];
  #chart: Chart | undefined;
  readonly #fits = new Results<Requests>();
  readonly #meshes = new Results<FaceMesh>();

  constructor(face: Face, tolerances: Tolerances) {
    this.face = face;
    this.tolerances = tolerances;
    this.edges = edgesOfFaces([face]);
  }

  /** The samples that the surface needs on its edges before it can be meshed. */
  fit(polylineOf: PolylineOf): Requests {
    const polylines = this.edges.map(polylineOf);
    return this.#fits.get(polylines, () =>
      this.#needsNoSamples ? NO_REQUESTS : fitToSurface(this.#charted(), polylines, this.tolerances),
    );
  }

  mesh(polylineOf: PolylineOf): FaceMesh {
    const polylines = this.edges.map(polylineOf);
    return this.#meshes.get(polylines, () => {
      const plain = plainFacets(this.face, polylineOf);
      if (plain) return { ...plain, requests: NO_REQUESTS };
      const chart = this.#charted();
      // Its sites weigh several times as much as the mesh.
      this.#chart = undefined;
      const chords = this.#chords(chart, polylineOf);
      const gap = this.edges.reduce((most, edge) => Math.max(most, edge.tolerance), LINEAR_RESOLUTION);
      const layout = new Layout(chart, chords, 2 * gap);
      if (chart.surface.kind !== "plane") {
        addLattice(layout, chords);
        refine(layout, this.tolerances);
        levelSlivers(layout, this.tolerances);
      }
      return {
        ...facetsOf(layout, chords),
        requests: layout.clean ? NO_REQUESTS : alignCrowded(chart, polylines),
      };
    });
  }

  /** On a cylinder, lines and circles follow the surface as closely as their own curves. */
  get #needsNoSamples(): boolean {
    const { kind } = this.face.surface;
    return (
      kind === "plane" ||
      (kind === "cylinder" && this.edges.every(({ curve }) => curve.kind === "line" || curve.kind === "circle"))
    );
  }

  #charted(): Chart {
    this.#chart ??= new Chart(this.face, this.tolerances);
    return this.#chart;
  }

  #chords(chart: Chart, polylineOf: PolylineOf): Chord[] {
    const chords: Chord[] = [];
    for (const { edge, forward } of this.face.loops.flatMap((loop) => loop.coedges)) {
      const along = chart.sitesAlong(polylineOf(edge).points, edge.tolerance);
      if (!forward) along.reverse();
      for (let index = 1; index < along.length; index++) chords.push([along[index - 1], along[index]]);
    }
    return chords;
  }
}

const latest = /* @__PURE__ */ new Annotations<Face, FaceMesher>();

export function mesherOf(face: Face, tolerances: Tolerances): FaceMesher {
  const known = latest.get(face);
  if (known && (face.surface.kind === "plane" || sameTolerances(known.tolerances, tolerances))) return known;
  const mesher = new FaceMesher(face, tolerances);
  latest.set(face, mesher);
  return mesher;
}
