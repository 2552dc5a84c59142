// Where the section view cuts.
import { type Box3, Plane, Vector3 } from "three";
import type { Session } from "../workspace/session.ts";
import { locate } from "./locate.ts";
import { towardsEye } from "./view.ts";

/** Through the middle of everything, and cutting away the side that is nearer to the eye. */
export function sectionAcross(normal: Vector3, { camera }: Pick<Session, "camera">): Plane {
  const away = normal.dot(towardsEye(camera.view)) > 0 ? normal.clone().negate() : normal;
  return new Plane().setFromNormalAndCoplanarPoint(away, camera.bounds.getCenter(new Vector3()));
}

/** Parallel to the selected face if there is one. */
export function toggleSection(session: Session): void {
  const { camera, workspace } = session;
  const faces = workspace.store.getState().selection.filter(({ type }) => type === "face");
  const [found] = faces.flatMap((face) => locate(face, workspace.pickable));
  const normal = found
    ? new Vector3().fromArray(found.mesh.normals, 3 * found.mesh.triangles[3 * found.faces[0].start])
    : new Vector3(0, 1, 0);
  camera.store.setState({ section: camera.view.section ? undefined : sectionAcross(normal, session) });
}

/** The plane's constants at which it enters and leaves the box. */
export function travelOf({ normal }: Plane, bounds: Box3): [number, number] {
  const center = -normal.dot(bounds.getCenter(new Vector3()));
  const reach = bounds.getSize(new Vector3()).dot(new Vector3().fromArray(normal.toArray().map(Math.abs))) / 2;
  return [center - reach, center + reach];
}
