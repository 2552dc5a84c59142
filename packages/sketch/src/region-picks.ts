// Finds the patches that picks mean, in a sketch that may have been edited since they were made.
import type { EntityPick } from "@knotwork/core";
import { KnotworkError } from "@knotwork/core/errors";
import { appendTo, BoxTree, toLocal, type Vec3 } from "@knotwork/math";
import { type Cell, contains } from "./arrangement.ts";
import { markOf, marksIn, type Patch, patchesOf } from "./patches.ts";
import type { Sketch } from "./sketch.ts";

interface Index {
  readonly curves: Sketch["curves"];
  /** The left mark of every entity. */
  readonly drawn: ReadonlySet<string>;
  readonly byCell: ReadonlyMap<Cell, Patch>;
  readonly byMark: ReadonlyMap<string, readonly Patch[]>;
  /** The marks of all the picks. */
  readonly picked: ReadonlySet<string>;
}

/** A patch that was split since it was picked gives all its pieces. Throws `lost-pick` for a pick that gives none. */
export function pickedPatches({ curves, frame }: Sketch, picks: readonly EntityPick[]): Patch[] {
  const patches = patchesOf(curves).toSorted((a, b) => a.cell.area - b.cell.area);
  const named = new Map(patches.map((patch) => [patch.name, patch]));
  const tree = new BoxTree(patches.map(({ cell }) => cell.box));
  const byMark = new Map<string, Patch[]>();
  for (const patch of patches) for (const mark of patch.marks) appendTo(byMark, mark, patch);
  const index = {
    curves,
    drawn: new Set(curves.map(({ id }) => markOf(id, true))),
    byMark,
    byCell: new Map(patches.map((patch) => [patch.cell, patch])),
    picked: new Set(picks.flatMap((pick) => ("name" in pick ? Object.values(marksIn(pick.name)).flat() : []))),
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
 * What a patch has become: the area that has all of its outline. One that has lost a border will do only if it can't
 * have run into a neighbour that nobody picked: it has gained no border, and none has been opened towards one.
 */
function heirsOf(name: string, index: Index, clicked: Patch | undefined): Patch[] | undefined {
  const { byCell, byMark, picked } = index;
  const { outer, holes } = marksIn(name);
  const own = new Set([...outer, ...holes]);
  const crossed = [...own].filter((mark) => !own.has(opposite(mark)));
  const beyond = new Set(crossed.flatMap((mark) => byMark.get(opposite(mark)) ?? []));
  const seeds = new Set(outer.flatMap((mark) => byMark.get(mark) ?? []));
  const inside = (cell: Cell): Patch | undefined => {
    const patch = byCell.get(cell);
    return patch && beyond.has(patch) ? undefined : patch;
  };
  const lostBy = (group: readonly Patch[]): string[] =>
    outer.filter((mark) => group.every(({ marks }) => !marks.has(mark)));
  function staysWithinPicks(group: readonly Patch[]): boolean {
    const marks = new Set(group.flatMap((patch) => patch.outer));
    // A curve with a patch of the group on either side only splits it.
    const isKnown = (mark: string): boolean => picked.has(mark) || (group.length > 1 && marks.has(opposite(mark)));
    const leaks = (mark: string): boolean => !picked.has(opposite(mark)) && isOpened(mark, group, index);
    return [...marks].every(isKnown) && !lostBy(group).some(leaks);
  }

  const groups = neighbourhoods(
    [...seeds].filter((patch) => !beyond.has(patch)),
    inside,
  );
  const whole = groups.filter((group) => lostBy(group).length === 0);
  if (whole.length === 1) return whole[0];
  if (!clicked || !seeds.has(clicked)) return undefined;
  // Once picked patches have merged, only their borders taken together keep the neighbours out.
  const likely = [...groups.filter((group) => group.includes(clicked)), [clicked]];
  return likely.find((group) => whole.includes(group) || staysWithinPicks(group));
}

/** Whether a border was deleted or now ends inside the patches, as against having moved away or shrunk to nothing. */
function isOpened(mark: string, patches: readonly Patch[], { curves, drawn }: Index): boolean {
  const strays = patches
    .flatMap(({ cell, holes }) => [cell, ...holes].flatMap(({ sides }) => sides))
    .filter(({ cell, twin }) => twin.cell === cell);
  const isStray = strays.some(({ piece }) =>
    piece.owners.some((owner) => markOf(curves[owner].id, mark[0] === "+") === mark),
  );
  return isStray || !(drawn.has(mark) || drawn.has(opposite(mark)));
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
