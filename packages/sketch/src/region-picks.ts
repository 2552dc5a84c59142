// Finds the patches that picks mean, in a sketch that may have been edited since they were made.
import type { EntityPick } from "@knotwork/core";
import { KnotworkError } from "@knotwork/core/errors";
import { BoxTree, DisjointSets, toLocal, type Vec3 } from "@knotwork/math";
import { type Cell, contains } from "./arrangement.ts";
import { markOf, type Patch, patchesOf, SEPARATOR } from "./patches.ts";
import type { Sketch } from "./sketch.ts";

/** A patch that was split since it was picked gives all its pieces. Throws `lost-pick` for a pick that gives none. */
export function pickedPatches({ curves, frame }: Sketch, picks: readonly EntityPick[]): Patch[] {
  const patches = patchesOf(curves).toSorted((a, b) => a.cell.area - b.cell.area);
  const named = new Map(patches.map((patch) => [patch.name, patch]));
  const tree = new BoxTree(patches.map(({ cell }) => cell.box));
  const drawn = new Set(curves.flatMap(({ id }) => [markOf(id, true), markOf(id, false)]));

  function patchAt(place: Vec3): Patch | undefined {
    const [x, y] = toLocal(frame, place);
    const point: Vec3 = [x, y, 0];
    const around = tree.search({ min: point, max: point }).map((position) => patches[position]);
    return around.find(({ cell }) => contains(cell, point));
  }

  return picks.flatMap((pick) => {
    if ("near" in pick) {
      const patch = patchAt(pick.near);
      if (patch) return [patch];
      const message = `No region of the sketch lies at [${pick.near.join(", ")}]. Give a point inside a closed outline.`;
      throw new KnotworkError("lost-pick", message, { argument: "regions", point: pick.near });
    }
    const same = named.get(pick.name);
    const found = same ? [same] : heirsOf(pick.name, patches, drawn, pick.hint && patchAt(pick.hint));
    if (found) return found;
    const message = "A picked region is no longer in the sketch. Close its outline again, or pick another.";
    throw new KnotworkError("lost-pick", message, { argument: "regions", face: pick.name, point: pick.hint });
  });
}

const opposite = (mark: string): string => (mark[0] === "+" ? "-" : "+") + mark.slice(1);

/**
 * What a patch has become: the one area that still has all of its borders that are `drawn`, or else the area that has
 * some of them and lies where the click fell. Nothing that lies beyond one of its borders is ever taken.
 */
function heirsOf(
  name: string,
  patches: readonly Patch[],
  drawn: ReadonlySet<string>,
  clicked: Patch | undefined,
): Patch[] | undefined {
  const written = name.split(SEPARATOR).filter((mark) => /^[+-]/.test(mark));
  const kept = new Set(written.filter((mark) => drawn.has(mark)));
  const isBeyond = (mark: string): boolean => kept.has(opposite(mark)) && !kept.has(mark);
  const within = patches.filter(({ marks }) => ![...marks].some(isBeyond));
  // With a border gone, a new curve may stand in for it rather than split the patch.
  const groups = kept.size === written.length ? neighbourhoods(within) : within.map((patch) => [patch]);
  const shareOf = (group: readonly Patch[]): number =>
    new Set(group.flatMap(({ marks }) => [...marks].filter((mark) => kept.has(mark)))).size;
  const related = groups.filter((group) => shareOf(group) > 0);
  const whole = related.filter((group) => shareOf(group) === kept.size);
  return whole.length === 1 ? whole[0] : related.find((group) => clicked && group.includes(clicked));
}

/** The patches in groups that hang together. An island doesn't hang on the patch round it. */
function neighbourhoods(patches: readonly Patch[]): Patch[][] {
  const byCell = new Map<Cell, Patch>(patches.map((patch) => [patch.cell, patch]));
  const linked = new DisjointSets<Patch>();
  for (const patch of patches) {
    for (const { twin } of patch.cell.sides) linked.join(patch, byCell.get(twin.cell) ?? patch);
  }
  return linked.groups(patches);
}
