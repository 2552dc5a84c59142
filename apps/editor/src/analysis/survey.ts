// The worker's side of the analysis views.
import { analyzeContinuity, type JoinErrors, type JoinReport } from "@knotwork/continuity";
import { distance, groupBy, type Vec3 } from "@knotwork/math";
import type { Build, BuiltItem, Part } from "@knotwork/part";
import type { Body } from "@knotwork/topology";
import { toDisplayMesh } from "../kernel/display-mesh.ts";
import { combsOf } from "./combs.ts";
import { curvatureMap, curvatureRange, movementMap, movementRange } from "./maps.ts";
import type { Inquiry, JoinHistory, Skin, Survey } from "./views.ts";

/** In degrees. Stripes magnify the turn from facet to facet, so they need far smaller facets than shading does. */
const FACET_ANGLE = 2.5;

const isExact = ({ item }: BuiltItem): boolean => ["solid", "sheet", "wire"].includes(item.kind) && !("form" in item);

const exactBodies = (bodies: readonly BuiltItem[]): Map<string, Body> =>
  new Map(bodies.filter(isExact).map(({ id, item }) => [id, item as Body]));

const shownIn = ({ bodies }: Build): BuiltItem[] => bodies.filter(({ hidden }) => !hidden);

function skinOf({ id, item, kind }: BuiltItem): Skin {
  return { id, mesh: toDisplayMesh(kind.mesh(item, { angle: FACET_ANGLE })) };
}

export async function surveyPart(part: Part, inquiry: Inquiry, build: (part: Part) => Promise<Build>): Promise<Survey> {
  const { view } = inquiry;
  const features = part.features.map((each) =>
    each.op.startsWith("continuity.match") ? { ...each, suppressed: true } : each,
  );
  const compares = view === "joins" || view === "movement";
  const before = exactBodies(compares ? shownIn(await build({ ...part, features })) : []);
  const shown = shownIn(await build(part));
  const faced = shown.filter(({ item }) => item.kind !== "wire");
  const nothing: Survey = { inquiry, skins: [], combs: [], joins: [] };
  if (view === "zebra" || view === "reflection") return { ...nothing, skins: faced.map(skinOf) };
  if (view === "combs") return { ...nothing, combs: [...exactBodies(shown).values()].flatMap(combsOf) };
  if (view === "joins") return { ...nothing, joins: historiesOf(shown, before, inquiry.limits) };
  const skins = faced.filter(isExact).map((built) => {
    const [skin, body] = [skinOf(built), built.item as Body];
    const values =
      view === "curvature"
        ? curvatureMap(skin.mesh, body, inquiry.curvature)
        : movementMap(skin.mesh, body, before.get(built.id));
    return { ...skin, values };
  });
  const maps = skins.map(({ values }) => values);
  return { ...nothing, skins, range: view === "curvature" ? curvatureRange(maps) : movementRange(maps) };
}

function historiesOf(
  shown: readonly BuiltItem[],
  before: ReadonlyMap<string, Body>,
  limits: JoinErrors,
): JoinHistory[] {
  const now = exactBodies(shown);
  const changed = new Set([...now.keys()].filter((id) => before.get(id) !== now.get(id)));
  const keyOf = ({ between }: JoinReport): string => JSON.stringify(between.toSorted());
  const earlier = groupBy(changed.size > 0 ? analyzeContinuity(before, { limits }) : [], keyOf);
  const names = new Map(shown.map(({ id, name }) => [id, name]));
  const middleOf = ({ samples }: JoinReport): Vec3 => samples[samples.length >> 1].point;
  return analyzeContinuity(now, { limits }).map((join) => {
    const away = (other: JoinReport): number => distance(middleOf(other), middleOf(join));
    const rivals = join.bodies.some((id) => changed.has(id)) ? (earlier.get(keyOf(join)) ?? []) : [];
    const title = join.between.map((side) => names.get(side) ?? side).join(" – ");
    return { title, now: join, before: rivals.toSorted((first, second) => away(first) - away(second))[0] };
  });
}
