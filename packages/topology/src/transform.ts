import { transformSegment } from "@knotwork/curves";
import {
  determinant,
  LINEAR_RESOLUTION,
  norm,
  once,
  type Transform,
  transformPoint,
  uniformScale,
} from "@knotwork/math";
import { type ParameterBox, type Surface, transformSurface } from "@knotwork/surfaces";
import { faceParameterBox } from "./chart/chart.ts";
import { makeEdge, makeVertex, mapFaces, reverseCoedges } from "./entities.ts";
import { coverGaps } from "./gaps.ts";
import type { Body, Edge, Face, Vertex } from "./types.ts";

/** A similarity keeps the kind of every surface, and so never reads the box. */
const UNREAD_BOX: ParameterBox = { uFrom: 0, uTo: 1, vFrom: 0, vTo: 1 };

/** The body under any affine map that doesn't flatten it, mirrors included. `rename` changes the names in it. */
export function transformBody<Kind extends Body>(body: Kind, map: Transform, rename?: (name: string) => string): Kind {
  const factor = uniformScale(map);
  const stretch = factor ?? norm([norm(map.x), norm(map.y), norm(map.z)]);
  const isMirror = determinant(map) < 0;
  // An entity at the resolution stays there, unless its gap turns out to have grown beyond it.
  const mapTolerance = (tolerance: number): number =>
    tolerance === LINEAR_RESOLUTION ? tolerance : Math.max(LINEAR_RESOLUTION, tolerance * stretch);
  const mapVertex = once(({ point, tolerance }: Vertex) =>
    makeVertex(transformPoint(map, point), mapTolerance(tolerance)),
  );
  const mapEdge = once((edge: Edge) => {
    const { start, end } = edge;
    return makeEdge(
      transformSegment(edge, map),
      start && mapVertex(start),
      end && mapVertex(end),
      mapTolerance(edge.tolerance),
    );
  });
  const mapSimilar = once((surface: Surface) => transformSurface(surface, map, UNREAD_BOX));

  function mapFace(face: Face): Face {
    const image =
      factor === undefined ? transformSurface(face.surface, map, faceParameterBox(face)) : mapSimilar(face.surface);
    const loops = face.loops.map((loop) => {
      const coedges = loop.coedges.map(({ edge, forward }) => ({ edge: mapEdge(edge), forward }));
      return { coedges: isMirror === image.flipped ? coedges : reverseCoedges(coedges) };
    });
    const names = rename ? face.names.map(rename) : face.names;
    return { surface: image.surface, flipped: face.flipped !== image.flipped, loops, names, color: face.color };
  }

  if (body.kind === "wire")
    return { ...body, edges: body.edges.map(mapEdge), names: rename ? body.names.map(rename) : body.names };
  const image = mapFaces(body, mapFace);
  return stretch > 1 ? coverGaps(image, Infinity) : image;
}
