// A union or a cut that leaves aside the islands far from its tool, so that the thousandth hole costs about as much
// as the first. Each result remembers its layout for the next.
import { isKnotworkError } from "@knotwork/core/errors";
import { boxesOverlap, growBox } from "@knotwork/math";
import { alterFace, bodyBox, type Face, facesOf, type SolidBody, shellsOf } from "@knotwork/topology";
import { CLEARANCE } from "./batches.ts";
import { type CoreFace, type Island, type Layout, layoutOf, mouthsOf, type Token } from "./islands.ts";

/** With fewer far islands, leaving them aside saves nothing. */
const FEWEST_ISLANDS = 8;

const layouts = /* @__PURE__ */ new WeakMap<SolidBody, Layout>();

const solidOf = (faces: readonly Face[]): SolidBody => ({ kind: "solid", solids: [{ shells: [{ faces }] }] });

/** What `apply` makes of the target, or nothing if that takes all of it. `apply` must keep what is far from the tool. */
export function combineLocally(
  target: SolidBody,
  tool: SolidBody,
  apply: (target: SolidBody) => SolidBody,
): SolidBody | undefined {
  const shells = shellsOf(target);
  if (shells.length !== 1 || tool.solids.length === 0) return undefined;
  const known = layouts.get(target);
  if (!known && countInnerLoops(shells[0].faces) < FEWEST_ISLANDS) return undefined;
  const { core, islands } = known ?? layoutOf(shells[0].faces);
  const reach = growBox(bodyBox(tool), CLEARANCE);
  const [near, far]: Island[][] = [[], []];
  for (const island of islands) (boxesOverlap(island.box, reach) ? near : far).push(island);
  if (far.length < FEWEST_ISLANDS) return undefined;

  const [nearMouths, farMouths] = [near, far].map(mouthsOf);
  const hosts = new Map<Face, CoreFace>();
  const reduced = core.map((entry) => {
    if (!farMouths.has(entry.token)) return entry.face;
    const face = alterFace(entry.face, { loops: [...entry.bare, ...(nearMouths.get(entry.token) ?? [])] });
    hosts.set(face, entry);
    return face;
  });
  const result = unlessRefused(() => apply(solidOf([...reduced, ...near.flatMap(({ faces }) => faces)])));
  const heirs = result && shellsOf(result).length === 1 && heirsOf(hosts, reduced, facesOf(result));
  if (!heirs) return undefined;

  const after = layoutOf(facesOf(result), heirs);
  const restored = after.core.map(({ face, token, bare }) => {
    const loops = farMouths.get(token);
    return {
      face: hosts.get(face)?.face ?? (loops ? alterFace(face, { loops: face.loops.concat(loops) }) : face),
      token,
      bare,
    };
  });
  const layout = { core: restored, islands: far.concat(after.islands) };
  const faces = restored.map(({ face }) => face);
  for (const island of layout.islands) for (const face of island.faces) faces.push(face);
  const body = solidOf(faces);
  layouts.set(body, layout);
  return body;
}

const countInnerLoops = (faces: readonly Face[]): number =>
  faces.reduce((count, { surface, loops }) => count + (surface.kind === "plane" ? loops.length - 1 : 0), 0);

/** Without its islands a shell may cross itself, far from the tool. A refusal that is real will come again. */
function unlessRefused(attempt: () => SolidBody): SolidBody | undefined {
  try {
    return attempt();
  } catch (error) {
    if (isKnotworkError(error) && error.code !== "cancelled") return undefined;
    throw error;
  }
}

/** The faces that the hosts have become, with their tokens; nothing unless each has plainly become one face. */
function heirsOf(
  hosts: ReadonlyMap<Face, CoreFace>,
  before: readonly Face[],
  after: readonly Face[],
): Map<Face, Token> | undefined {
  const [old, present] = [new Set(before), new Set(after)];
  const made = after.filter((face) => !old.has(face));
  const heirs = new Map<Face, Token>();
  for (const [host, { token }] of hosts) {
    // Pieces keep their face's names, even when they merge with others.
    const [heir, rival] = present.has(host) ? [host] : made.filter(({ names }) => names.includes(host.names[0]));
    if (!heir || rival || heirs.has(heir) || heir.surface !== host.surface || heir.flipped !== host.flipped)
      return undefined;
    heirs.set(heir, token);
  }
  return heirs;
}
