// A hierarchy of ever smaller pieces of a NURBS surface, each in a box that is turned to fit it.
// It grows only where it is searched, and is the same whatever the order of the searches.
import { controlPoint } from "@knotwork/curves/basis";
import { add, cross, type Frame, frameOf, memo, norm, normalize, sub, type Vec3 } from "@knotwork/math";
import type { NurbsSurface, Parameter, ParameterBox } from "../types.ts";
import { GENTLE_TURN, turnAlong } from "./bounds.ts";
import { evaluateNurbs } from "./evaluate.ts";
import { countOf } from "./net.ts";
import { halveNurbs, spanCount } from "./split.ts";

/** A single polynomial piece that is nearly flat. */
export interface Leaf {
  readonly net: NurbsSurface;
  readonly box: ParameterBox;
  /** For each of 3 × 3 places, `SAMPLE_SIZE` numbers: the point with its derivatives, then u and v. */
  readonly samples: readonly number[];
}

export const SAMPLE_SIZE = 20;

/** A cusp never flattens out, so a piece is halved only this often. */
const MAX_HALVINGS = 16;

/** Below this sine of the angle between a piece's two directions, they give no sound axes. */
const LEAST_SINE = 1e-2;

const jet = /* @__PURE__ */ new Float64Array(18);

export class Cell {
  /** For each of three unit axes: its x, y and z, then the least and the greatest height along it. */
  readonly slabs: number[] = [];
  private state: NurbsSurface | Leaf | readonly [Cell, Cell];
  private readonly halvings: number;

  constructor(net: NurbsSurface, halvings: number) {
    this.state = net;
    this.halvings = halvings;
    const { controls } = net;
    const frame = fittedFrame(net);
    for (const [x, y, z] of [frame.x, frame.y, frame.z]) {
      let low = Infinity;
      let high = -Infinity;
      for (let at = 0; at < controls.length; at += 4) {
        const height = (x * controls[at] + y * controls[at + 1] + z * controls[at + 2]) / controls[at + 3];
        low = Math.min(low, height);
        high = Math.max(high, height);
      }
      this.slabs.push(x, y, z, low, high);
    }
  }

  /** No point of the piece is nearer to `point` than this, but for rounding. */
  leastDistance(point: Vec3): number {
    const { slabs } = this;
    let square = 0;
    for (let at = 0; at < 15; at += 5) {
      const height = slabs[at] * point[0] + slabs[at + 1] * point[1] + slabs[at + 2] * point[2];
      const gap = height < slabs[at + 3] ? slabs[at + 3] - height : height > slabs[at + 4] ? height - slabs[at + 4] : 0;
      square += gap * gap;
    }
    return Math.sqrt(square);
  }

  centreDistance(point: Vec3): number {
    const { slabs } = this;
    let square = 0;
    for (let at = 0; at < 15; at += 5) {
      const height = slabs[at] * point[0] + slabs[at + 1] * point[1] + slabs[at + 2] * point[2];
      const gap = height - (slabs[at + 3] + slabs[at + 4]) / 2;
      square += gap * gap;
    }
    return Math.sqrt(square);
  }

  /** The piece's two halves, or the piece itself where it is nearly flat. */
  open(): Leaf | readonly [Cell, Cell] {
    if (!("kind" in this.state)) return this.state;
    const net = this.state;
    const parameter = this.halvings < MAX_HALVINGS ? parameterToHalve(net) : undefined;
    if (!parameter) {
      this.state = leafOf(net);
      return this.state;
    }
    const halvings = spanCount(net, parameter) > 1 ? 0 : this.halvings + 1;
    const [first, second] = halveNurbs(net, parameter);
    this.state = [new Cell(first, halvings), new Cell(second, halvings)];
    return this.state;
  }
}

export const rootCell: (net: NurbsSurface) => Cell = /* @__PURE__ */ memo((net: NurbsSurface) => new Cell(net, 0));

function fittedFrame(net: NurbsSurface): Frame {
  const [count, row] = [net.controls.length / 4, countOf(net, "v")];
  const rising = sub(controlPoint(net.controls, count - 1), controlPoint(net.controls, 0));
  const falling = sub(controlPoint(net.controls, count - row), controlPoint(net.controls, row - 1));
  const [alongU, alongV] = [add(rising, falling), sub(rising, falling)];
  const normal = cross(normalize(alongU), normalize(alongV));
  if (!(norm(normal) > LEAST_SINE)) return frameOf([0, 0, 0], [0, 0, 1]);
  return frameOf([0, 0, 0], normal, norm(alongU) > norm(alongV) ? alongU : alongV);
}

function parameterToHalve(net: NurbsSurface): Parameter | undefined {
  const [spansU, spansV] = [spanCount(net, "u"), spanCount(net, "v")];
  if (spansU > 1 || spansV > 1) return spansU >= spansV ? "u" : "v";
  const [turnU, turnV] = [turnAlong(net, "u"), turnAlong(net, "v")];
  if (Math.max(turnU, turnV) <= GENTLE_TURN) return undefined;
  return turnU >= turnV ? "u" : "v";
}

function leafOf(net: NurbsSurface): Leaf {
  const [uFrom, uTo, vFrom, vTo] = [
    net.knotsU[0],
    net.knotsU[net.degreeU + 1],
    net.knotsV[0],
    net.knotsV[net.degreeV + 1],
  ];
  const samples: number[] = [];
  for (const u of [uFrom, (uFrom + uTo) / 2, uTo]) {
    for (const v of [vFrom, (vFrom + vTo) / 2, vTo]) {
      evaluateNurbs(net, u, v, 2, jet);
      for (let k = 0; k < jet.length; k++) samples.push(jet[k]);
      samples.push(u, v);
    }
  }
  return { net, box: { uFrom, uTo, vFrom, vTo }, samples };
}
