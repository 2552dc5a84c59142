// Forces a face's boundary into a triangulation, and finds the triangles that it encloses.
import { KnotworkError } from "@knotwork/core/errors";
import { side, type Triangulation } from "./triangulation.ts";

/** A straight way from a vertex. Its displacement, not its last vertex, says which way round the surface it goes. */
export interface Stroke {
  readonly from: number;
  readonly dx: number;
  readonly dy: number;
}

/** An edge that a stroke crosses from its left, with its origin as seen from the stroke's start. */
interface Crossing {
  readonly halfEdge: number;
  readonly x: number;
  readonly y: number;
}

/** How many times one stroke may be bent round others. */
const MAX_DETOURS = 1000;

const tangled = (): KnotworkError =>
  new KnotworkError(
    "mesh-failed",
    "A face's boundary crosses itself, so it can't be meshed. Check the body for faults.",
  );

export class Outline {
  /** False once a stroke had to bend, or one was found to have the region on its wrong side. */
  clean = true;
  readonly #mesh: Triangulation;
  /** By half-edge: how many more strokes run along it than against it. */
  readonly #weights: Int32Array;

  /** The triangulation must hold all the boundary's vertices already. */
  constructor(mesh: Triangulation) {
    this.#mesh = mesh;
    this.#weights = new Int32Array(mesh.size);
  }

  /** With `weight` 1 the region lies on the stroke's left, with −1 on its right. It must start off the border. */
  draw(stroke: Stroke, weight: number): void {
    const pending = [stroke];
    let detours = 0;
    for (let piece = pending.pop(); piece; piece = pending.pop()) {
      if (piece.dx === 0 && piece.dy === 0) continue;
      const along = this.#setOut(piece);
      if (this.#mesh.dx[along] === piece.dx && this.#mesh.dy[along] === piece.dy) {
        this.#mark(along, weight);
        continue;
      }
      const { crossings, stop } = this.#trace(piece, along);
      const rest = { from: stop.vertex, dx: piece.dx - stop.x, dy: piece.dy - stop.y };
      const first = { from: piece.from, dx: stop.x, dy: stop.y };
      if (rest.dx !== 0 || rest.dy !== 0) {
        this.clean = false;
        if (crossings.length > 0 && ++detours > MAX_DETOURS) throw tangled();
        pending.push(rest, first);
      } else this.#fix(piece, crossings, weight);
    }
  }

  /** The half-edge that runs along the stroke, or else the last one before it, turning anticlockwise. */
  #setOut({ from, dx: x, dy: y }: Stroke): number {
    const { next, dx, dy, leaving } = this.#mesh;
    let h = leaving[from];
    do {
      const following = next[next[h]] ^ 1;
      if (side(0, 0, dx[h], dy[h], x, y) >= 0 && side(0, 0, dx[following], dy[following], x, y) < 0) return h;
      h = following;
    } while (h !== leaving[from] && next[h] >= 0);
    throw tangled();
  }

  /** Follows a stroke to the first vertex on it or, where it meets an earlier stroke, to the nearer end of that. */
  #trace(stroke: Stroke, first: number): { crossings: Crossing[]; stop: { vertex: number; x: number; y: number } } {
    const { origin, next, dx, dy, fixed } = this.#mesh;
    const crossings: Crossing[] = [];
    let x = dx[first];
    let y = dy[first];
    let h = next[first];
    while (side(0, 0, stroke.dx, stroke.dy, x, y) !== 0) {
      crossings.push({ halfEdge: h, x, y });
      if (fixed[h >> 1]) return { crossings, stop: this.#wayRound(stroke, { halfEdge: h, x, y }) };
      h = next[h ^ 1];
      if (side(0, 0, stroke.dx, stroke.dy, x + dx[h], y + dy[h]) <= 0) {
        x += dx[h];
        y += dy[h];
        h = next[h];
      }
    }
    return { crossings, stop: { vertex: origin[h], x, y } };
  }

  #wayRound(stroke: Stroke, { halfEdge, x, y }: Crossing): { vertex: number; x: number; y: number } {
    const { origin, dx, dy } = this.#mesh;
    const right = { vertex: origin[halfEdge], x, y };
    const left = { vertex: origin[halfEdge ^ 1], x: x + dx[halfEdge], y: y + dy[halfEdge] };
    const offset = (end: typeof left): number => Math.abs(side(0, 0, stroke.dx, stroke.dy, end.x, end.y));
    return offset(left) < offset(right) ? left : right;
  }

  /** Flips the crossing edges away (Sloan, 1993), and fixes the edge that appears. */
  #fix(stroke: Stroke, crossings: Crossing[], weight: number): void {
    const mesh = this.#mesh;
    const { next, dx, dy } = mesh;
    const flipped = crossings.map(({ halfEdge }) => halfEdge);
    let roundsLeft = crossings.length * crossings.length + 1;
    for (let queue = crossings; queue.length > 0; ) {
      if (roundsLeft-- === 0) throw tangled();
      queue = queue.flatMap((crossing) => {
        const h = crossing.halfEdge;
        if (!mesh.canFlip(h)) return crossing;
        const x = crossing.x + dx[next[h ^ 1]];
        const y = crossing.y + dy[next[h ^ 1]];
        mesh.flip(h);
        const sides = side(0, 0, stroke.dx, stroke.dy, x, y) * side(0, 0, stroke.dx, stroke.dy, x + dx[h], y + dy[h]);
        return sides < 0 ? { halfEdge: h, x, y } : [];
      });
    }
    const h = this.#setOut(stroke);
    if (dx[h] !== stroke.dx || dy[h] !== stroke.dy) throw tangled();
    this.#mark(h, weight);
    mesh.restoreDelaunay(flipped);
  }

  #mark(h: number, weight: number): void {
    this.#mesh.fixed[h >> 1] = 1;
    this.#weights[h] += weight;
    this.#weights[h ^ 1] -= weight;
  }

  /** Marks the triangles round which the strokes wind. A closed surface has no `outerVertex` to count from. */
  fill(outerVertex: number | undefined): void {
    const { next, inside, leaving, size } = this.#mesh;
    const windings = new Int32Array(size);
    const seen = new Uint8Array(size);
    const pending: number[] = [];
    const reach = (h: number, winding: number): void => {
      for (; !seen[h]; h = next[h]) {
        seen[h] = 1;
        windings[h] = winding;
        pending.push(h);
      }
    };
    reach(leaving[outerVertex ?? 0], 0);
    for (let h = pending.pop(); h !== undefined; h = pending.pop()) {
      if (next[h ^ 1] >= 0) reach(h ^ 1, windings[h] - this.#weights[h]);
    }

    const onLeft: number[] = [];
    for (let h = 0; h < size; h++) if (this.#weights[h] > 0) onLeft.push(windings[h]);
    // Nearly every stroke has the region on its left, so the median is the region's.
    const level = outerVertex === undefined ? (onLeft.sort((a, b) => a - b)[onLeft.length >> 1] ?? 0) : 1;
    if (onLeft.some((winding) => winding !== level)) this.clean = false;
    for (let h = 0; h < size; h++) inside[h] = windings[h] >= level ? seen[h] : 0;
  }
}
