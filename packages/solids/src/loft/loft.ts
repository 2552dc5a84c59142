import { KnotworkError } from "@knotwork/core/errors";
import { add, distance, LINEAR_RESOLUTION, normalize, sub, type Vec3 } from "@knotwork/math";
import type { Sketch } from "@knotwork/sketch";
import type { SolidBody } from "@knotwork/topology";
import { boxInFrame, capWalls, facing, type Profile, wallsBetween } from "../profile.ts";
import { wallableRegions } from "../regions.ts";
import { requireSound } from "../sound.ts";
import { armOf, carrier, leastAt, pairLoops } from "./pairing.ts";
import { skinningWalling } from "./skin.ts";
import { Track } from "./track.ts";

export interface LoftSection {
  /** Names the section in errors, and in the faces of a ruled loft through more than two. */
  readonly id: string;
  readonly sketch: Sketch;
}

/**
 * A solid through sections of one region each, with equal numbers of holes. Corners pair with the least twist, and a
 * section with fewer corners gains some. The faces are `bottom`, `top` and `side/<entity id>`, after the first section
 * that has the most corners; a ruled loft through more than two has `side/<section id>/<entity id>`.
 */
export function loft(
  sections: readonly LoftSection[],
  { ruled = false }: { readonly ruled?: boolean } = {},
  name = "loft",
): SolidBody {
  if (sections.length < 2) throw refusal("A loft needs at least two sections.");
  const drawn = sections.map((section) => profileOfSection(section, sections[0]));
  const centres = drawn.map(({ regions }) => new Track(regions[0][0]).centre);
  const profiles = drawn.map((profile, i) => facing(profile, travelAt(centres, i)));
  for (let i = 1; i < profiles.length; i++) {
    const [before, after] = [profiles[i - 1], profiles[i]];
    const [ahead, behind] = [boxInFrame(after, before.frame), boxInFrame(before, after.frame)];
    const isInOrder = ahead.max[2] > LINEAR_RESOLUTION && behind.min[2] < -LINEAR_RESOLUTION;
    if (isInOrder && (ahead.min[2] > LINEAR_RESOLUTION || behind.max[2] < -LINEAR_RESOLUTION)) continue;
    const pair = `"${sections[i - 1].id}" and "${sections[i].id}"`;
    throw refusal(
      `The sections ${pair} touch, cross, share a plane or are out of order. Put each wholly beyond the one before.`,
    );
  }
  const stack = matched(profiles);
  const parameters = [0];
  for (let i = 1; i < stack.length; i++) parameters.push(parameters[i - 1] + distance(centres[i - 1], centres[i]));

  function walls(from: number, to: number, prefix: string) {
    return wallsBetween(
      stack[from],
      stack[to],
      skinningWalling(stack.slice(from, to + 1), parameters.slice(from, to + 1)),
      prefix,
    );
  }
  const last = stack.length - 1;
  const layers =
    ruled && last > 1
      ? sections.slice(0, -1).map(({ id }, i) => walls(i, i + 1, `${name}/side/${id}`))
      : [walls(0, last, `${name}/side`)];
  return requireSound(
    capWalls(stack[0], stack[last], layers, name),
    "The loft",
    "Make the sections more alike, or add one between them.",
  );
}

const refusal = (message: string): KnotworkError =>
  new KnotworkError("bad-sections", message, { argument: "sketches" });

function profileOfSection({ id, sketch }: LoftSection, first: LoftSection): Profile {
  const regions = wallableRegions(sketch);
  if (regions.length > 1)
    throw refusal(`The section "${id}" has ${regions.length} regions, and a loft takes one. Loft each by itself.`);
  const [holes, firstHoles] = [regions, wallableRegions(first.sketch)].map(([loops]) => loops.length - 1);
  if (holes !== firstHoles) {
    throw refusal(
      `The sections "${first.id}" and "${id}" have ${firstHoles} and ${holes} holes. Give each section the same number.`,
    );
  }
  return { frame: sketch.frame, regions };
}

function travelAt(centres: readonly Vec3[], index: number): Vec3 {
  const [before, here, after] = [
    centres[index - 1] ?? centres[index],
    centres[index],
    centres[index + 1] ?? centres[index],
  ];
  return add(normalize(sub(here, before)), normalize(sub(after, here)));
}

/** The profiles with their holes in one order, and their loops cut to match. */
function matched(profiles: readonly Profile[]): Profile[] {
  const tracks = profiles.map(({ regions }) => regions[0].map((loop) => new Track(loop)));
  for (let i = 1; i < tracks.length; i++) {
    const [[guide, ...guideHoles], [outer, ...holes]] = [tracks[i - 1], tracks[i]];
    const carry = carrier(profiles[i - 1].frame.z, profiles[i].frame.z);
    const ordered = guideHoles.flatMap(({ centre }) => {
      const arm = carry(armOf(guide, centre));
      return holes.splice(leastAt(holes.map((hole) => distance(armOf(outer, hole.centre), arm))), 1);
    });
    tracks[i] = [outer, ...ordered];
  }
  const loops = tracks[0].map((_, loop) =>
    pairLoops(profiles.map(({ frame }, i) => ({ track: tracks[i][loop], normal: frame.z }))),
  );
  return profiles.map(({ frame }, i) => ({ frame, regions: [loops.map((stack) => stack[i])] }));
}
