// A Delaunay triangulation of a rectangle whose opposite sides may be glued, into a cylinder or a torus.
//
// Half-edge h and its twin h ^ 1 make edge h >> 1. Each half-edge stores its own displacement, so every test is
// local and there is no seam. Coordinates are whole numbers, which makes sums of displacements exact.
import { orient2d } from "robust-predicates";

/** Far above the rounding of the circle test, so that a flip is never undone. */
const CIRCLE_MARGIN = 1e-12;
const NONE = -1;
const HALF_EDGES_PER_VERTEX = 6;

function refilled<Values extends Int32Array | Float64Array | Uint8Array>(larger: Values, old: Values): Values {
  larger.set(old);
  return larger;
}

/** Positive when (x, y) lies to the left of the line from (ax, ay) to (bx, by). Exact. */
export const side = (ax: number, ay: number, bx: number, by: number, x: number, y: number): number =>
  orient2d(bx, by, ax, ay, x, y);

export interface Rectangle {
  readonly width: number;
  readonly height: number;
  readonly wrapsX: boolean;
  readonly wrapsY: boolean;
  /** How long a unit of y is in units of x, for the Delaunay condition. */
  readonly aspect: number;
}

/** A point in the triangle to the left of `halfEdge`, measured from that half-edge's origin. */
export interface Location {
  readonly halfEdge: number;
  readonly x: number;
  readonly y: number;
  readonly onEdge: boolean;
}

export class Triangulation {
  /** The number of half-edges. The arrays have room for more, and `insert` replaces them when that runs out. */
  size = 0;
  /** Per half-edge. `next` is negative outside the rectangle. */
  origin: Int32Array = new Int32Array();
  next: Int32Array = new Int32Array();
  dx: Float64Array = new Float64Array();
  dy: Float64Array = new Float64Array();
  /** Per half-edge: 1 if the triangle on its left belongs to the region. */
  inside: Uint8Array = new Uint8Array();
  /** Per edge: 1 if it must never flip. */
  fixed: Uint8Array = new Uint8Array();
  /** Per edge: set whenever it is made or flipped, for the caller to clear. */
  changed: Uint8Array = new Uint8Array();
  /** Per vertex: a half-edge that leaves it. */
  readonly leaving: number[] = [];
  /** The vertices at the rectangle's corners, anticlockwise from the least. Glued corners are one vertex. */
  readonly corners: readonly number[];
  readonly #aspect: number;

  /** `vertices` is about how many will be inserted. */
  constructor({ width, height, wrapsX, wrapsY, aspect }: Rectangle, vertices: number) {
    this.#reserve(HALF_EDGES_PER_VERTEX * (vertices + 2));
    this.#aspect = aspect;
    const b = wrapsX ? 0 : 1;
    const d = wrapsY ? 0 : b + 1;
    const c = wrapsX ? d : wrapsY ? b : d + 1;
    this.corners = [0, b, c, d];
    const bottom = this.#addEdge(0, b, width, 0);
    const right = this.#addEdge(b, c, 0, height);
    const top = wrapsY ? bottom ^ 1 : this.#addEdge(c, d, -width, 0);
    const left = wrapsX ? right ^ 1 : this.#addEdge(d, 0, 0, -height);
    const diagonal = this.#addEdge(0, c, width, height);
    this.#link(bottom, right, diagonal ^ 1, 0);
    this.#link(diagonal, top, left, 0);
  }

  #addEdge(from: number, to: number, dx: number, dy: number): number {
    const h = this.size;
    this.size += 2;
    this.origin[h] = from;
    this.origin[h + 1] = to;
    this.next[h] = this.next[h + 1] = NONE;
    this.dx[h] = dx;
    this.dx[h + 1] = -dx;
    this.dy[h] = dy;
    this.dy[h + 1] = -dy;
    this.changed[h >> 1] = 1;
    return h;
  }

  #reserve(halfEdges: number): void {
    this.origin = refilled(new Int32Array(halfEdges), this.origin);
    this.next = refilled(new Int32Array(halfEdges), this.next);
    this.dx = refilled(new Float64Array(halfEdges), this.dx);
    this.dy = refilled(new Float64Array(halfEdges), this.dy);
    this.inside = refilled(new Uint8Array(halfEdges), this.inside);
    this.fixed = refilled(new Uint8Array(halfEdges / 2), this.fixed);
    this.changed = refilled(new Uint8Array(halfEdges / 2), this.changed);
  }

  #link(a: number, b: number, c: number, within: number): void {
    const { next, inside, leaving, origin } = this;
    next[a] = b;
    next[b] = c;
    next[c] = a;
    inside[a] = inside[b] = inside[c] = within;
    leaving[origin[a]] = a;
    leaving[origin[b]] = b;
    leaving[origin[c]] = c;
  }

  /** One half-edge of each triangle of the region. */
  triangles(): number[] {
    const { next, inside } = this;
    const found: number[] = [];
    for (let h = 0; h < this.size; h++) if (inside[h] && h < next[h] && h < next[next[h]]) found.push(h);
    return found;
  }

  /** Walks to the point at (x, y) from the origin of `start`. Nothing, if it lies outside the rectangle. */
  locate(start: number, x: number, y: number): Location | undefined {
    const { next, dx, dy } = this;
    let h = start;
    // A walk that always prefers the same side can circle for ever among fixed edges.
    for (let dice = 1, passed = 0, touched = NONE; ; ) {
      const height = side(0, 0, dx[h], dy[h], x, y);
      if (height < 0) {
        if (next[h ^ 1] === NONE) return undefined;
        x -= dx[h];
        y -= dy[h];
        h ^= 1;
        passed = 1;
        touched = NONE;
        dice = (Math.imul(dice, 1103515245) + 12345) | 0;
      } else {
        if (height === 0) touched = h;
        if (++passed >= 3 && (touched === NONE || touched === h)) return { halfEdge: h, x, y, onEdge: touched === h };
      }
      for (let turns = dice < 0 ? 2 : 1; turns > 0; turns--) {
        x -= dx[h];
        y -= dy[h];
        h = next[h];
      }
    }
  }

  /** Adds a vertex, which must lie on no other vertex and on no fixed edge. */
  insert({ halfEdge: ab, x, y, onEdge }: Location): number {
    if (this.size + HALF_EDGES_PER_VERTEX > this.next.length) this.#reserve(2 * this.next.length);
    const { origin, next, dx, dy, inside } = this;
    const bc = next[ab];
    const ca = next[bc];
    const vertex = this.leaving.push(NONE) - 1;
    const fromA = this.#addEdge(origin[ab], vertex, x, y);
    const fromB = this.#addEdge(origin[bc], vertex, x - dx[ab], y - dy[ab]);
    const fromC = this.#addEdge(origin[ca], vertex, x + dx[ca], y + dy[ca]);
    this.#link(bc, fromC, fromB ^ 1, inside[ab]);
    this.#link(ca, fromA, fromC ^ 1, inside[ab]);
    const suspects = [bc, ca];
    if (onEdge && next[ab ^ 1] === NONE) {
      next[ab] = NONE;
      inside[ab] = 0;
    } else {
      this.#link(ab, fromB, fromA ^ 1, inside[ab]);
      if (onEdge) {
        suspects.push(next[ab ^ 1], next[next[ab ^ 1]]);
        this.flip(ab);
      } else suspects.push(ab);
    }
    this.restoreDelaunay(suspects);
    return vertex;
  }

  /** Swaps an edge for the other diagonal of its two triangles. It then starts from the one that lay on its right. */
  flip(ab: number): void {
    const { origin, next, dx, dy } = this;
    const ba = ab ^ 1;
    const bc = next[ab];
    const ca = next[bc];
    const ad = next[ba];
    const db = next[ad];
    origin[ab] = origin[db];
    origin[ba] = origin[ca];
    dx[ba] = dx[ca] + dx[ad];
    dy[ba] = dy[ca] + dy[ad];
    dx[ab] = -dx[ba];
    dy[ab] = -dy[ba];
    this.#link(ab, ca, ad, this.inside[ab]);
    this.#link(ba, db, bc, this.inside[ab]);
    this.changed[ab >> 1] = 1;
  }

  /** Whether the edge's two triangles form a strictly convex quadrilateral. */
  canFlip(ab: number): boolean {
    const { next, dx, dy } = this;
    const ac = next[next[ab]] ^ 1;
    const ad = next[ab ^ 1];
    return side(dx[ad], dy[ad], dx[ac], dy[ac], 0, 0) > 0 && side(dx[ad], dy[ad], dx[ac], dy[ac], dx[ab], dy[ab]) < 0;
  }

  /** Lawson's flips, spreading from the given half-edges. Empties the list. */
  restoreDelaunay(suspects: number[]): void {
    const { next, fixed } = this;
    for (let h = suspects.pop(); h !== undefined; h = suspects.pop()) {
      if (fixed[h >> 1] || next[h] === NONE || next[h ^ 1] === NONE || !this.#breaksCircleRule(h)) continue;
      this.flip(h);
      suspects.push(next[h], next[next[h]], next[h ^ 1], next[next[h ^ 1]]);
    }
  }

  #breaksCircleRule(ab: number): boolean {
    const { next, dx, dy } = this;
    const ac = next[next[ab]] ^ 1;
    const ad = next[ab ^ 1];
    const stretch = this.#aspect * this.#aspect;
    const bx = dx[ab];
    const by = dy[ab];
    const cx = dx[ac];
    const cy = dy[ac];
    const farX = dx[ad];
    const farY = dy[ad];
    const liftB = bx * bx + by * by * stretch;
    const liftC = cx * cx + cy * cy * stretch;
    const liftFar = farX * farX + farY * farY * stretch;
    const depth = liftB * (farX * cy - farY * cx) + liftC * (bx * farY - by * farX) + liftFar * (cx * by - cy * bx);
    if (depth <= 0) return false;
    const size =
      liftB * (Math.abs(farX * cy) + Math.abs(farY * cx)) +
      liftC * (Math.abs(bx * farY) + Math.abs(by * farX)) +
      liftFar * (Math.abs(cx * by) + Math.abs(cy * bx));
    return depth > CIRCLE_MARGIN * size;
  }
}
