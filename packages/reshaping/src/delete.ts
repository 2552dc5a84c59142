// Deleting faces. A strip, such as a blend, shrinks to the edge in which its two neighbours meet. Any other face shrinks
// to a point, which is then split as its neighbours need. A hole or a boss that stands in one face simply goes.
import { isKnotworkError, KnotworkError } from "@knotwork/core/errors";
import { boxDiagonal, uniteBoxes } from "@knotwork/math";
import { type Face, faceBox, facesOf, type SolidBody } from "@knotwork/topology";
import { staying } from "./motion/motion.ts";
import { mergeFlushSides, pinchNode } from "./net/flush.ts";
import { ringsAcross, shrinkSides } from "./net/gaps.ts";
import { judgeLink } from "./net/links.ts";
import { netOf, removeLink } from "./net/net.ts";
import { placeNode } from "./net/place.ts";
import { rebuild } from "./reshape.ts";

interface Reading {
  readonly withRings: boolean;
  readonly withStrips: boolean;
}

/**
 * Only trying tells a ring-shaped blend, whose neighbours must meet, from a bore, whose neighbours need not; and a
 * chamfer from the wall of a slot that crosses one.
 */
const READINGS: readonly Reading[] = [
  { withRings: true, withStrips: true },
  { withRings: false, withStrips: true },
  { withRings: false, withStrips: false },
];

/** The solid without the faces, whose neighbours grow to close the gap. Throws `cannot-heal` if they don't. */
export function deleteFaces(body: SolidBody, faces: readonly Face[]): SolidBody {
  if (faces.length === 0) return body;
  const refusal = (cause: string, point?: readonly [number, number, number]): KnotworkError => {
    const [face] = faces[0].names;
    const message = `The neighbours of "${face}" don't close the gap. ${cause} Pick every face of the hole, boss or blend.`;
    return new KnotworkError("cannot-heal", message, { face, point });
  };
  let first: KnotworkError | undefined;
  for (const reading of READINGS) {
    try {
      const solid = heal(body, new Set(faces), reading);
      if (solid.solids.length > 0) return solid;
      first ??= refusal("Nothing would be left.");
    } catch (error) {
      if (!isKnotworkError(error)) throw error;
      first ??= refusal(error.message, error.place?.point);
    }
  }
  throw first;
}

function heal(body: SolidBody, faces: ReadonlySet<Face>, { withRings, withStrips }: Reading): SolidBody {
  const margin = boxDiagonal(uniteBoxes([...faces].map(faceBox))) / 2;
  const stage = { from: 0, speed: 0, margin };
  const net = netOf(facesOf(body), (face) => staying(face, margin));
  for (const link of net.links) {
    if (link.left === link.right) removeLink(net, link);
    else judgeLink(link, stage);
  }
  const doomed = new Set([...net.sides].filter(({ face }) => faces.has(face)));
  const rings = withRings ? ringsAcross(net, doomed, margin) : [];
  shrinkSides(net, doomed, margin, withStrips);
  for (const ring of rings) net.links.add(ring);
  mergeFlushSides(
    net,
    [...net.nodes].filter(({ vertex }) => !vertex),
    1,
  );
  for (const node of net.nodes) if (!node.vertex) pinchNode(net, node);
  for (const node of [...net.nodes]) if (!node.vertex) placeNode(net, node, { time: 1, stride: margin / 16 });
  return rebuild(net, stage, { time: 1, isEvent: false, chords: new Map() }).solid;
}
