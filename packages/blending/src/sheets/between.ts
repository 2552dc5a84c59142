// A fillet between two sheets, which need not share an edge.
import { KnotworkError } from "@knotwork/core/errors";
import { boxDiagonal, commonBox, distance, growBox, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import {
  coverGaps,
  type Face,
  faceBox,
  facesOf,
  nearestFace,
  type SheetBody,
  sheetFromFaces,
} from "@knotwork/topology";
import { findFaults } from "@knotwork/trimming";
import { crossingsOf } from "../crossings.ts";
import { millimetres, requireSize, SNAP } from "../misfit.ts";
import {
  attach,
  type Both,
  both,
  faceHolds,
  heightOver,
  makeBorder,
  oldPanel,
  type Panel,
  type Side,
  touchOn,
} from "../panels.ts";
import { circularShape } from "../ribbons/fillet-shape.ts";
import { layJoint, layRails, makeRibbon, type Ribbon, stopsAt } from "../ribbons/ribbon.ts";
import { sectionOfBall } from "../ribbons/shape.ts";
import type { Range } from "../ribbons/track.ts";
import { withRoom } from "../room.ts";
import { facesOfPieces } from "../surgery/faces.ts";
import { cutIntoPieces } from "../surgery/pieces.ts";
import { spineNear } from "./spine.ts";
import { trimToRail } from "./trim.ts";

export interface SheetBlendOptions {
  /** The blend's face is named `name/…`. */
  readonly name?: string;
  /** Cuts both sheets back to the blend. */
  readonly trim?: boolean;
}

export interface SheetBlend {
  readonly blend: SheetBody;
  /** The two sheets, trimmed if that was asked for. */
  readonly sheets: readonly [SheetBody, SheetBody];
}

/**
 * The surface that a ball sweeps between two sheets, for as long as it touches both. It rolls on the face of each
 * that is nearest to `near`, and on that point's side of it. Throws `no-ball-fits` or `cannot-trim`.
 */
export function blendSheets(
  a: SheetBody,
  b: SheetBody,
  radius: number,
  near: Vec3,
  options: SheetBlendOptions = {},
): SheetBlend {
  const { name = "blend", trim = false } = options;
  requireSize(radius, "radius");
  const sheets = [a, b] as const;
  const faces = both((side) => nearestFace(facesOf(sheets[side]), near)?.face ?? noBall(radius, near));
  const box = growBox(commonBox(...both((side) => growBox(faceBox(faces[side]), radius))), radius);
  const supports = both((side) => panelFacing(faces[side], near, radius + boxDiagonal(faceBox(faces[side])) / 10));
  const spine = spineNear(supports, radius, near, box) ?? noBall(radius, near);
  const resting = spine.nodes.filter(({ touches }) => touches.every((touch, side) => faceHolds(supports[side], touch)));
  const [ball] = resting.sort((p, q) => distance(p.point, near) - distance(q.point, near));
  if (!ball || spine.nodes.length < 2) return noBall(radius, near);
  const marks = spine.nodes.map((node) => ({ point: sectionOfBall(node).apex, tangent: node.tangent }));
  const course = { marks, closed: spine.closed, margins: [radius, radius] as const };
  const start = sectionOfBall(ball);
  const ribbon = makeRibbon(
    { shape: circularShape(radius, -1), convexity: -1, supports, guides: supports, start, course },
    name,
  );
  const spans = both((side) => spanOnFace(ribbon, side));
  const blend = sheetOfRibbon(ribbon, spans);
  if (findFaults(blend).length > 0) return noBall(radius, near);
  return { blend, sheets: trim ? both((side) => trimToRail(sheets[side], ribbon, side, spans[side])) : sheets };
}

function noBall(radius: number, point: Vec3): never {
  const message = `No ball of radius ${millimetres(radius)} rolls between the sheets there. Try another radius, or a point nearer to where the blend should lie.`;
  throw new KnotworkError("no-ball-fits", message, { argument: "radius", point });
}

const outside = ({ surface }: Panel): Panel => ({ surface, flipped: false, name: "", face: undefined, borders: [] });

function panelFacing(face: Face, point: Vec3, room: number): Panel {
  const natural = oldPanel(face, (surface) => withRoom(surface, room));
  const height = heightOver(touchOn(natural, point), point);
  if (Math.abs(height) <= LINEAR_RESOLUTION) {
    const message = "The point lies on a sheet, so it picks neither side. Move it into the corner to be rounded.";
    throw new KnotworkError("invalid-argument", message, { argument: "near", point });
  }
  const panel: Panel = { ...natural, flipped: face.flipped !== height < 0 };
  for (const { edge, forward } of face.loops.flatMap(({ coedges }) => coedges)) {
    const panels: Both<Panel> = forward === panel.flipped ? [outside(panel), panel] : [panel, outside(panel)];
    attach(makeBorder("old", edge, panels, [edge.start?.point, edge.end?.point], edge));
  }
  return panel;
}

/** How far the rail stays on its face each way; undefined for a ring that never leaves it. */
function spanOnFace({ track, supports }: Ribbon, side: Side): Range | undefined {
  const { origin, range, closed, rails } = track;
  const [curve, period] = [rails[side], range[1] - range[0]];
  const [from, to] = closed ? [origin, origin + period] : range;
  const crossings = curve ? crossingsOf({ curve, from, to }, supports[side], side, supports[side].borders) : [];
  if (closed && crossings.length === 0) return undefined;
  const entries = crossings.filter(({ leaves }) => !leaves).map(({ t }) => (closed ? t - period : t));
  const exits = crossings.filter(({ leaves }) => leaves).map(({ t }) => t);
  return [
    Math.max(closed ? from - period : from, ...entries.filter((t) => t <= origin + SNAP)),
    Math.min(to, ...exits.filter((t) => t >= origin - SNAP)),
  ];
}

function sheetOfRibbon(ribbon: Ribbon, spans: Both<Range | undefined>): SheetBody {
  const { panel } = ribbon;
  const limited = spans.filter((span) => span !== undefined);
  if (limited.length > 0) {
    const range = [Math.max(...limited.map(([from]) => from)), Math.min(...limited.map(([, to]) => to))];
    range.forEach((t, end) => {
      const stops = stopsAt(ribbon, t);
      const [before, after] = end === 0 ? [outside(panel), panel] : [panel, outside(panel)];
      ribbon.stops[end] = stops;
      layJoint(
        ribbon,
        t,
        both((side) => stops[side].point),
        before,
        after,
      );
    });
  }
  layRails(ribbon);
  return coverGaps(sheetFromFaces(facesOfPieces([panel], cutIntoPieces(panel.borders, []))), SNAP);
}
