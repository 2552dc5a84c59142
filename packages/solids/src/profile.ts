// Every solid that is made from a sketch is a stack of profiles, with walls between them and a cap at each end.
import { curvePoint, curveTangent, segmentBox, transformSegment } from "@knotwork/curves";
import {
  type Box,
  cross,
  dot,
  type Frame,
  frameOf,
  intoFrame,
  type Transform,
  transformPoint,
  transformVector,
  uniteBoxes,
  type Vec3,
} from "@knotwork/math";
import type { Border, Region, Sketch } from "@knotwork/sketch";
import { nearestOnSurface, type OrientedSurface, plane, type Surface } from "@knotwork/surfaces";
import {
  type Coedge,
  coedgeEnd,
  coedgeStart,
  type Edge,
  type Face,
  makeEdge,
  makeFace,
  makeVertex,
  reverseCoedges,
  type SolidBody,
  type Vertex,
} from "@knotwork/topology";
import { turnedOver } from "./lump.ts";
import { wallableRegions } from "./regions.ts";

/** Flat regions, whose outer loops run anticlockwise about the frame's z. The profiles of a stack match border for border. */
export interface Profile {
  readonly frame: Frame;
  readonly regions: readonly Region[];
}

/** How to join one profile to the next. */
export interface Walling {
  /** The edge from a vertex to its counterpart; none where the vertex stays put. */
  rail(low: Vertex, high: Vertex): Edge | undefined;
  /** None where the border stays put. */
  wall(low: Border, high: Border): OrientedSurface | undefined;
}

/** A sketch's regions, facing the side to which `travel` points. */
export const profileOf = (sketch: Sketch, travel: Vec3): Profile =>
  facing({ frame: sketch.frame, regions: wallableRegions(sketch) }, travel);

export function facing(profile: Profile, travel: Vec3): Profile {
  const { frame, regions } = profile;
  if (dot(frame.z, travel) >= 0) return profile;
  const reversed = (loop: readonly Border[]) =>
    loop.map((border) => ({ ...border, forward: !border.forward })).reverse();
  return { frame: turnedOver(frame), regions: regions.map((loops) => loops.map(reversed)) };
}

export const bordersOf = (profile: Profile): Border[] => profile.regions.flat(2);

/** In the coordinates of `frame`. */
export function boxInFrame(profile: Profile, frame: Frame): Box {
  const map = intoFrame(frame);
  return uniteBoxes(
    profile.regions.flatMap(([outer]) => outer.map(({ edge }) => segmentBox(transformSegment(edge, map)))),
  );
}

/** A copy that shares with the original only the edges and vertices in `fixed`. */
export function moveProfile({ frame, regions }: Profile, map: Transform, fixed?: ReadonlySet<Edge | Vertex>): Profile {
  const vertices = new Map<Vertex, Vertex>();
  function moveVertex(vertex: Vertex | undefined): Vertex | undefined {
    if (!vertex || fixed?.has(vertex)) return vertex;
    if (!vertices.has(vertex)) vertices.set(vertex, makeVertex(transformPoint(map, vertex.point), vertex.tolerance));
    return vertices.get(vertex);
  }
  function moveBorder({ id, edge, forward }: Border): Border {
    if (fixed?.has(edge)) return { id, edge, forward };
    return {
      id,
      edge: makeEdge(transformSegment(edge, map), moveVertex(edge.start), moveVertex(edge.end), edge.tolerance),
      forward,
    };
  }
  const [x, y] = [transformVector(map, frame.x), transformVector(map, frame.y)];
  return {
    frame: frameOf(transformPoint(map, frame.origin), cross(x, y), x),
    regions: regions.map((loops) => loops.map((loop) => loop.map(moveBorder))),
  };
}

/** The surface as the wall that rises from a border, whose middle sets off in the direction that `travelAt` gives. */
export function wallOn(surface: Surface, { edge, forward }: Coedge, travelAt: (point: Vec3) => Vec3): OrientedSurface {
  const middle = (edge.from + edge.to) / 2;
  const point = curvePoint(edge.curve, middle);
  const toTheRight = cross(curveTangent(edge.curve, middle), travelAt(point));
  return { surface, flipped: dot(nearestOnSurface(surface, point).normal, toTheRight) > 0 !== forward };
}

/**
 * The walls from `low` to `high`, by region, named `prefix/<entity id>`.
 * Given one profile twice, they go all the way round: the rails are rings, and the borders no edges.
 */
export function wallsBetween(low: Profile, high: Profile, walling: Walling, prefix: string): Face[][] {
  const rails = new Map<Vertex, Edge | undefined>();
  function railAt(from: Vertex | undefined, to: Vertex | undefined, forward: boolean): Coedge[] {
    if (!from || !to) return [];
    if (!rails.has(from)) rails.set(from, walling.rail(from, to));
    const edge = rails.get(from);
    return edge ? [{ edge, forward }] : [];
  }
  function wallBetween(lower: Border, upper: Border): Face[] {
    const wall = walling.wall(lower, upper);
    if (!wall) return [];
    const up = railAt(coedgeEnd(lower), coedgeEnd(upper), true);
    const down = railAt(coedgeStart(lower), coedgeStart(upper), false);
    const along = { edge: lower.edge, forward: lower.forward };
    const back = { edge: upper.edge, forward: !upper.forward };
    const loops = low === high ? [up, down] : lower.edge.start ? [[along, ...up, back, ...down]] : [[along], [back]];
    return [
      makeFace(
        wall.surface,
        loops.filter((loop) => loop.length > 0),
        wall.flipped,
        `${prefix}/${lower.id}`,
      ),
    ];
  }
  return low.regions.map((loops, region) =>
    loops.flatMap((borders, loop) =>
      borders.flatMap((border, index) => wallBetween(border, high.regions[region][loop][index])),
    ),
  );
}

/** One solid for each region, from layers of walls and the caps `bottom` and `top`. */
export function capWalls(first: Profile, last: Profile, layers: readonly Face[][][], name: string): SolidBody {
  const [bottom, top] = [plane(turnedOver(first.frame)), plane(last.frame)];
  const coedges = (loop: readonly Border[]) => loop.map(({ edge, forward }) => ({ edge, forward }));
  const solids = first.regions.map((loops, region) => {
    const faces = [
      makeFace(
        bottom,
        loops.map(coedges).map((loop) => reverseCoedges(loop)),
        false,
        `${name}/bottom`,
      ),
      makeFace(top, last.regions[region].map(coedges), false, `${name}/top`),
      ...layers.flatMap((walls) => walls[region]),
    ];
    return { shells: [{ faces }] };
  });
  return { kind: "solid", solids };
}
