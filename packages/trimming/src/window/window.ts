// The faces of a solid that a tool can reach, so that the thousandth cut costs about as much as the first.
import type { Progress } from "@knotwork/core/errors";
import { Annotations, growBox, uniteBoxes } from "@knotwork/math";
import { type Face, facesOf, type Shell, type SolidBody, shellsOf } from "@knotwork/topology";
import { isTidy, markTidy } from "../assemble.ts";
import { confirmResult, isDoubtful } from "../confirm.ts";
import { CLEARANCE } from "../limits.ts";
import { faceReach } from "../reach.ts";
import { type Abridged, abridge, restore } from "./abridge.ts";
import { type Boxed, type Bundles, bundled, itemsOf, joinBundles, sift } from "./bundles.ts";
import { assemblePatch, staysConnected } from "./patch.ts";

export interface Window {
  /** They are open towards the rest of the solid, and true to it only near the tool. */
  readonly faces: readonly Face[];
  /**
   * The confirmed solid, with `kept` in the place of `faces`. Nothing if the change isn't plainly local, as when it
   * parts the solid. Then, or if it throws, work on the whole solid instead.
   */
  close(kept: readonly Face[], progress?: Progress): SolidBody | undefined;
}

/** With fewer far faces, leaving them aside saves nothing. */
const FEWEST_FAR_FACES = 12;

/** A box round each face. A large face's own would take as long to find as the face is large. */
const knownReaches = /* @__PURE__ */ new Annotations<Shell, Bundles<Face>>();

const boxed = (item: Face): Boxed<Face> => ({ item, box: faceReach(item) });

/** Nothing if the whole solid is needed. */
export function windowOn(body: SolidBody, tool: readonly Face[]): Window | undefined {
  if (facesOf(body).length <= FEWEST_FAR_FACES || !shellsOf(body).every(isTidy)) return undefined;
  const region = growBox(uniteBoxes(tool.map(faceReach)), CLEARANCE);
  const [view, other] = shellsOf(body)
    .map((shell) => ({ shell, ...sift(knownReaches.get(shell) ?? bundled(shell.faces.map(boxed)), region) }))
    .filter(({ near }) => near.length > 0);
  if (!view || other || facesOf(body).length - view.near.length < FEWEST_FAR_FACES) return undefined;
  const hosts = view.near.map(({ item }) => abridge(item, region));
  const faces = view.near.map(({ item }, index) => hosts[index]?.face ?? item);
  const abridged = hosts.filter((host) => host !== undefined);

  function close(kept: readonly Face[], progress?: Progress): SolidBody | undefined {
    const patch = assemblePatch(kept, region);
    const heirs = patch && heirsOf(abridged, faces, patch);
    if (!heirs || !staysConnected(faces, patch, heirs, region)) return undefined;
    const restored = new Map<Face, Boxed<Face>>();
    for (const host of abridged) {
      const heir = heirs.get(host.face) as Face;
      const face = restore(host, heir);
      if (!face) return undefined;
      restored.set(heir, { item: face, box: uniteBoxes([view.near[hosts.indexOf(host)].box, faceReach(heir)]) });
    }
    const reaches = joinBundles(view.far, bundled(patch.map((face) => restored.get(face) ?? boxed(face))));
    const shell = { faces: itemsOf(reaches) };
    knownReaches.set(shell, reaches);
    markTidy(shell);
    const solids = body.solids.map(({ shells }) => ({ shells: shells.map((it) => (it === view.shell ? shell : it)) }));
    const result: SolidBody = { kind: "solid", solids };
    const old = new Set([...faces, ...tool]);
    const needsCheck = patch.some((face) => !old.has(face) && isDoubtful(face));
    return needsCheck ? confirmResult(result, [...facesOf(body), ...tool], progress) : result;
  }
  return { faces, close };
}

/** The face that each abridged one has become; nothing unless each has plainly become one of its own. */
function heirsOf(
  hosts: readonly Abridged[],
  before: readonly Face[],
  after: readonly Face[],
): Map<Face, Face> | undefined {
  const [old, present] = [new Set(before), new Set(after)];
  const made = after.filter((face) => !old.has(face));
  const heirs = new Map<Face, Face>();
  for (const { face } of hosts) {
    // Pieces keep their face's names, even when they merge with others.
    const [heir, rival] = present.has(face) ? [face] : made.filter(({ names }) => names.includes(face.names[0]));
    if (!heir || rival) return undefined;
    heirs.set(face, heir);
  }
  return new Set(heirs.values()).size === heirs.size ? heirs : undefined;
}
