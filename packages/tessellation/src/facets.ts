// Reads a face's triangles out of its layout, closed against the chords of its edges.
import type { Vec3 } from "@knotwork/math";
import type { Chart, Pole, Site } from "./chart.ts";
import type { Chord, Layout } from "./layout.ts";
import { SideBalance } from "./stitching.ts";

/** Anticlockwise about the surface's normal, whichever way the face is turned. */
export interface Facets {
  readonly positions: Float64Array;
  readonly normals: Float32Array;
  readonly triangles: Uint32Array;
}

const NONE = -1;

export function facetsOf(layout: Layout, chords: readonly Chord[]): Facets {
  const { chart, mesh, sites } = layout;
  const { origin, next } = mesh;
  const used: Site[] = [];
  const triangles: number[] = [];
  const numbers = new Int32Array(sites.length).fill(NONE);
  const kept = new Uint8Array(mesh.size);

  function addCorner(h: number, site: Site, second: Site, third: Site): void {
    if (site.pole) numbers[origin[h]] = used.push(tip(chart, site.point, site.pole, second, third)) - 1;
    else if (numbers[origin[h]] === NONE) numbers[origin[h]] = used.push(site) - 1;
    triangles.push(numbers[origin[h]]);
    kept[h] = 1;
  }

  for (const h of mesh.triangles()) {
    const a = sites[origin[h]];
    const b = sites[origin[next[h]]];
    const c = sites[origin[next[next[h]]]];
    if (!a || !b || !c || a.point === b.point || b.point === c.point || c.point === a.point) continue;
    addCorner(h, a, b, c);
    addCorner(next[h], b, c, a);
    addCorner(next[next[h]], c, a, b);
  }
  for (const point of stitches(layout, kept, chords)) triangles.push(used.push(chart.siteOf(point, 0)) - 1);

  const positions = new Float64Array(3 * used.length);
  const normals = new Float32Array(3 * used.length);
  for (let index = 0; index < used.length; index++) {
    const { point, normal } = used[index];
    for (let axis = 0; axis < 3; axis++) {
      positions[3 * index + axis] = point[axis];
      normals[3 * index + axis] = normal[axis];
    }
  }
  return { positions, normals, triangles: new Uint32Array(triangles) };
}

/** The corners of the triangles that fill any gap between the kept triangles and the chords. */
function stitches({ mesh, sites, vertices }: Layout, kept: Uint8Array, chords: readonly Chord[]): Vec3[] {
  const { origin } = mesh;
  const pointOf = (vertex: number): Vec3 => (sites[vertex] as Site).point;
  const balance = new SideBalance();
  // Nearly every open side is a chord as it stands. Those pair off here, far faster than in the balance.
  const following = new Int32Array(sites.length).fill(NONE);
  for (let h = 0; h < kept.length; h++) {
    if (!kept[h] || kept[h ^ 1]) continue;
    if (following[origin[h]] === NONE) following[origin[h]] = origin[h ^ 1];
    else balance.add(pointOf(origin[h ^ 1]), pointOf(origin[h]));
  }
  for (const [from, to] of chords) {
    const vertex = vertices.get(from);
    const paired = vertex !== undefined && sites[vertex] === from && sites[following[vertex]] === to;
    if (paired) following[vertex] = NONE;
    else balance.add(from.point, to.point);
  }
  following.forEach((end, start) => {
    if (end !== NONE) balance.add(pointOf(end), pointOf(start));
  });
  return balance.close();
}

/** A pole as one triangle sees it: an apex has another normal from every side. */
function tip(chart: Chart, point: Vec3, { axis, tick }: Pole, a: Site, b: Site): Site {
  const [from, to] = [a.pole ? b : a, b.pole ? a : b];
  const x = axis === "x" ? tick : from.x + chart.x.offset(from.x, to.x) / 2;
  const y = axis === "y" ? tick : from.y + chart.y.offset(from.y, to.y) / 2;
  return { ...chart.siteAt(x, y), point };
}
