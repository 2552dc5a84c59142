// The checker of structure: closure, orientation, gaps, regions and volume. Crossings need intersections, and are
// left to the full checker in @knotwork/trimming.
import { DisjointSets, type Vec3 } from "@knotwork/math";
import { surfaceDomain } from "@knotwork/surfaces";
import { probeBeyond, runsOffTube } from "./chart/chart.ts";
import { groupLoops } from "./chart/regions.ts";
import { coedgeEnd, coedgeStart, edgesOf, facesOf, pointAt, runsForward, shellsOf, usesByEdge } from "./entities.ts";
import { gapAtEnd, gapToSurface } from "./gaps.ts";
import { enclosedBy, faceProperties } from "./mass.ts";
import type { Body, Edge, Face, Loop, Shell, Solid } from "./types.ts";

export interface Fault {
  readonly message: string;
  readonly face?: Face;
  readonly edge?: Edge;
  readonly point?: Vec3;
}

/** Every fault found; none for a valid body. */
export function checkBody(body: Body): Fault[] {
  const structural = checkStructure(body);
  if (structural.length > 0) return structural;
  return [...facesOf(body).flatMap(areaFaults), ...(body.kind === "solid" ? body.solids.flatMap(volumeFaults) : [])];
}

/** The part of `checkBody` that integrates nothing: all but areas and volumes. */
export function checkStructure(body: Body): Fault[] {
  const faults = [
    ...edgesOf(body).flatMap(edgeFaults),
    ...facesOf(body).flatMap(boundaryFaults),
    ...shellsOf(body).flatMap((shell) => shellFaults(shell, body.kind === "solid")),
  ];
  // Regions mean nothing until the loops and shells close.
  return faults.length > 0 ? faults : facesOf(body).flatMap(regionFaults);
}

function edgeFaults(edge: Edge): Fault[] {
  if (!(edge.from < edge.to)) return [{ message: "An edge has no length.", edge }];
  return (["start", "end"] as const).flatMap((end) => {
    const gap = gapAtEnd(edge, end);
    if (gap <= (edge[end] ?? edge).tolerance) return [];
    return [
      { message: `An edge misses its ${end} by ${gap} mm.`, edge, point: pointAt(edge, end === "start" ? 0 : 1) },
    ];
  });
}

function boundaryFaults(face: Face): Fault[] {
  const faults: Fault[] = [];
  for (const { coedges } of face.loops) {
    if (coedges.length === 0) faults.push({ message: "A loop is empty.", face });
    coedges.forEach((coedge, i) => {
      const { edge } = coedge;
      const joins = coedgeEnd(coedge) === coedgeStart(coedges[(i + 1) % coedges.length]);
      if (!joins || (!edge.start && coedges.length > 1)) faults.push({ message: "A loop is open.", face, edge });
      const gap = gapToSurface(edge, face.surface);
      if (!(gap <= edge.tolerance)) faults.push({ message: `An edge lies ${gap} mm off its face.`, face, edge });
    });
  }
  return faults;
}

function shellFaults(shell: Shell, mustClose: boolean): Fault[] {
  const faults: Fault[] = [];
  for (const [edge, uses] of usesByEdge(shell.faces)) {
    const surplus = Math.abs(2 * uses.filter(runsForward).length - uses.length);
    if (surplus <= (mustClose ? 0 : 1)) continue;
    const message =
      uses.length % 2 === 1 ? "The shell is open at an edge." : "The faces at an edge face opposite ways.";
    faults.push({ message, edge, face: uses[0].face, point: pointAt(edge, 0.5) });
  }
  return faults;
}

function regionFaults(face: Face): Fault[] {
  const isBounded = face.loops.length === 0 ? !probeBeyond(surfaceDomain(face.surface)) : boundsOneRegion(face);
  if (isBounded && !runsOffTube(face)) return [];
  return [{ message: "A face's loops don't bound one region.", face }];
}

function areaFaults(face: Face): Fault[] {
  return faceProperties(face).area > 0 ? [] : [{ message: "A face has no area.", face }];
}

/** An edge that the face uses from both sides doesn't divide it. */
function boundsOneRegion({ loops, surface }: Face): boolean {
  const regions = groupLoops(loops, surface);
  if (!regions || regions.length === 1) return regions !== undefined;
  const linked = new DisjointSets<Loop[] | Edge>();
  for (const region of regions)
    for (const loop of region) for (const { edge } of loop.coedges) linked.join(region, edge);
  return linked.groups(regions).length === 1;
}

function volumeFaults({ shells }: Solid): Fault[] {
  return shells.flatMap((shell, index) => {
    const { volume } = enclosedBy(shell.faces);
    if (index === 0 ? volume > 0 : volume < 0) return [];
    return [{ message: index === 0 ? "A solid is inside out." : "A cavity is inside out.", face: shell.faces[0] }];
  });
}
