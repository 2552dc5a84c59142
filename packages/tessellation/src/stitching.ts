// The guarantee of watertightness: whatever became of a face in its chart, its triangles end on its edges' chords.
import { distance, type Vec3 } from "@knotwork/math";

/** Counts directed sides, where a side and its reverse cancel. Points are told apart by identity. */
export class SideBalance {
  readonly #ends = new Map<Vec3, Vec3[]>();

  add(from: Vec3, to: Vec3): void {
    if (from === to) return;
    const back = this.#ends.get(to) ?? [];
    const opposite = back.indexOf(from);
    if (opposite >= 0) back.splice(opposite, 1);
    else this.#ends.set(from, [...(this.#ends.get(from) ?? []), to]);
  }

  /** The corners of triangles whose boundary is just the sides that are left. */
  close(): Vec3[] {
    const corners: Vec3[] = [];
    for (const [start, ends] of this.#ends) {
      if (ends.length === 0) continue;
      const path = [start];
      const positions = new Map([[start, 0]]);
      for (let point = ends.pop(); point; point = this.#ends.get(point)?.pop()) {
        const position = positions.get(point);
        if (position !== undefined) {
          const cycle = path.splice(position);
          for (const member of cycle) positions.delete(member);
          zip(cycle, corners);
        }
        positions.set(point, path.push(point) - 1);
      }
    }
    return corners;
  }
}

/** Such gaps are slivers, so each is closed from its sharpest end, always by the shorter diagonal. */
function zip(cycle: readonly Vec3[], corners: Vec3[]): void {
  const at = (index: number): Vec3 => cycle[(index + 2 * cycle.length) % cycle.length];
  const diagonal = (index: number): number => distance(at(index - 1), at(index + 1));
  let behind = cycle.reduce((best, _, index) => (diagonal(index) < diagonal(best) ? index : best), 0);
  let ahead = behind + 1;
  for (let count = 2; count < cycle.length; count++) {
    const advances = distance(at(behind), at(ahead + 1)) < distance(at(behind - 1), at(ahead));
    corners.push(at(behind), at(ahead), advances ? at(++ahead) : at(--behind));
  }
}
