// Finds the patches that picks mean, in a sketch that may have been edited since they were made.
import type { EntityPick } from "@knotwork/core";
import { KnotworkError } from "@knotwork/core/errors";
import { appendTo, BoxTree, toLocal, type Vec3 } from "@knotwork/math";
import { type Cell, contains } from "./arrangement.ts";
import { markOf, marksIn, type Patch, patchesOf } from "./patches.ts";
import type { Sketch } from "./sketch.ts";

interface Index {
  readonly byCell: ReadonlyMap<Cell, Patch>;
  readonly byMark: ReadonlyMap<string, readonly Patch[]>;
  /** Both marks of every entity, whether or not it bounds anything. */
  readonly drawn: ReadonlySet<string>;
}

/** A patch that was split since it was picked gives all its pieces. Throws `lost-pick` for a pick that gives none. */
export function pickedPatches({ curves, frame }: Sketch, picks: readonly EntityPick[]): Patch[] {
  const patches = patchesOf(curves).toSorted((a, b) => a.cell.area - b.cell.area);
  const named = new Map(patches.map((patch) => [patch.name, patch]));
  const tree = new BoxTree(patches.map(({ cell }) => cell.box));
  const byMark = new Map<string, Patch[]>();
  for (const patch of patches) for (const mark of patch.marks) appendTo(byMark, mark, patch);
  const index = {
    byMark,
    byCell: new Map(patches.map((patch) => [patch.cell, patch])),
    drawn: new Set(curves.flatMap(({ id }) => [markOf(id, true), markOf(id, false)])),
  };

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
    if (same && !same.confusable) return [same];
    const clicked = pick.hint && patchAt(pick.hint);
    if (same) return [clicked && same.confusable?.includes(clicked.cell) ? clicked : same];
    const heirs = heirsOf(pick.name, index, clicked);
    if (heirs) return heirs;
    const message = "A picked region is no longer in the sketch. Close its outline again, or pick another.";
    throw new KnotworkError("lost-pick", message, { argument: "regions", face: pick.name, point: pick.hint });
  });
}

const opposite = (mark: string): string => (mark[0] === "+" ? "-" : "+") + mark.slice(1);

/**
 * What a patch has become: the one area that has all that is still drawn of its outline, or else the area with most of
 * it, if the click fell there. Nothing that lies beyond one of its borders is ever taken.
 */
function heirsOf(name: string, { byCell, byMark, drawn }: Index, clicked: Patch | undefined): Patch[] | undefined {
  const { outer, holes } = marksIn(name);
  const kept = outer.filter((mark) => drawn.has(mark));
  const own = new Set([...outer, ...holes]);
  const beyond = new Set(
    [...own].flatMap((mark) => (own.has(opposite(mark)) ? [] : (byMark.get(opposite(mark)) ?? []))),
  );
  const seeds = [...new Set(kept.flatMap((mark) => byMark.get(mark) ?? []))].filter((patch) => !beyond.has(patch));
  const shareOf = (group: readonly Patch[]): number =>
    kept.filter((mark) => group.some(({ marks }) => marks.has(mark))).length;

  const joined = neighbourhoods(seeds, (cell) => {
    const patch = byCell.get(cell);
    return patch && beyond.has(patch) ? undefined : patch;
  });
  // With a border gone, a new curve may stand in for it rather than split the patch. Then only one piece will do.
  const groups = kept.length === outer.length ? joined : seeds.map((patch) => [patch]);
  const most = joined.reduce((share, group) => Math.max(share, shareOf(group)), 0);
  const best = groups.filter((group) => shareOf(group) === most);
  if (best.length === 1 && most === kept.length) return best[0];
  return best.find((group) => clicked && group.includes(clicked));
}

/** The patches that hang together with each seed. An island doesn't hang on the patch round it. */
function neighbourhoods(seeds: readonly Patch[], allowed: (cell: Cell) => Patch | undefined): Patch[][] {
  const seen = new Set<Patch>();
  return seeds.flatMap((seed) => {
    if (seen.has(seed)) return [];
    const group = new Set([seed]);
    for (const patch of group) {
      seen.add(patch);
      for (const { twin } of patch.cell.sides) group.add(allowed(twin.cell) ?? patch);
    }
    return [[...group]];
  });
}
