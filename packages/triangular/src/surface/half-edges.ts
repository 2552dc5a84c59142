// Adjacency of triangles. Half-edge 3t + i runs from corner i of triangle t to its next corner.

export const NO_TWIN = -1;

export const triangleOf = (edge: number): number => (edge / 3) | 0;

export const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);

export const previousEdge = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1);

/** The numbers below `count`, grouped by key: those of key k are `members` from `starts[k]` up to `starts[k + 1]`. */
export interface Buckets {
  readonly starts: Uint32Array;
  readonly members: Uint32Array;
}

export function bucketsOf(count: number, keyCount: number, keyOf: (member: number) => number): Buckets {
  const starts = new Uint32Array(keyCount + 1);
  for (let member = 0; member < count; member++) starts[keyOf(member)]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  const members = new Uint32Array(count);
  for (let member = count - 1; member >= 0; member--) members[--starts[keyOf(member)]] = member;
  return { starts, members };
}

/** For each half-edge, the other one between the same vertices, whichever way it runs. `crowded` hears of a third. */
export function pairEdges(triangles: Uint32Array, vertexCount: number, crowded?: (edge: number) => void): Int32Array {
  const twins = new Int32Array(triangles.length).fill(NO_TWIN);
  const { members } = bucketsOf(triangles.length, vertexCount, (edge) =>
    Math.min(triangles[edge], triangles[nextEdge(edge)]),
  );
  const latest = new Int32Array(vertexCount).fill(NO_TWIN);
  const endsOf = (edge: number): number => triangles[edge] + triangles[nextEdge(edge)];
  for (const edge of members) {
    const higher = Math.max(triangles[edge], triangles[nextEdge(edge)]);
    const other = latest[higher];
    if (other === NO_TWIN || endsOf(other) !== endsOf(edge)) latest[higher] = edge;
    else if (twins[other] !== NO_TWIN) crowded?.(edge);
    else [twins[edge], twins[other]] = [other, edge];
  }
  return twins;
}

export interface Regions {
  readonly count: number;
  /** For each triangle, the number of its region. */
  readonly labels: Int32Array;
}

/** The sets of triangles that hang together across edges that aren't walls. */
export function regionsOf(twins: Int32Array, isWall?: (edge: number) => boolean): Regions {
  const labels = new Int32Array(twins.length / 3).fill(-1);
  let count = 0;
  for (let seed = 0; seed < labels.length; seed++) {
    if (labels[seed] >= 0) continue;
    labels[seed] = count;
    for (const pending = [seed]; pending.length > 0; ) {
      const first = 3 * (pending.pop() as number);
      for (let edge = first; edge < first + 3; edge++) {
        if (twins[edge] === NO_TWIN || labels[triangleOf(twins[edge])] >= 0 || isWall?.(edge)) continue;
        labels[triangleOf(twins[edge])] = count;
        pending.push(triangleOf(twins[edge]));
      }
    }
    count++;
  }
  return { count, labels };
}

/** The loops of half-edges round the regions, each with its region on the left. A wall must be one from both sides. */
export function loopsOf(twins: Int32Array, isWall?: (edge: number) => boolean): number[][] {
  const bounds = (edge: number): boolean => twins[edge] === NO_TWIN || isWall?.(edge) === true;
  const seen = new Uint8Array(twins.length);
  const loops: number[][] = [];
  for (let first = 0; first < twins.length; first++) {
    if (seen[first] || !bounds(first)) continue;
    const loop: number[] = [];
    for (let edge = first; !seen[edge]; ) {
      seen[edge] = 1;
      loop.push(edge);
      for (edge = nextEdge(edge); !bounds(edge); ) edge = nextEdge(twins[edge]);
    }
    loops.push(loop);
  }
  return loops;
}
