// Shares this person's view, and keeps it on a colleague's until they move it themselves.
import { Plane, Quaternion, Vector3 } from "three";
import { createStore } from "zustand/vanilla";
import type { Camera } from "../viewport/camera.ts";
import type { Presence } from "./presence.ts";

function planeOf(section: readonly number[] | undefined): Plane | undefined {
  const plane = section && new Plane(new Vector3().fromArray(section), section[3]);
  return plane && plane.normal.lengthSq() > 0 ? plane.normalize() : undefined;
}

export class Follower {
  /** The client id of the colleague who is followed. */
  readonly store = createStore<{ readonly leader?: number }>(() => ({}));
  readonly #camera: Camera;
  readonly #presence: Presence;
  #shown = "";
  /** The section that following last put in the view. Any other is this person's own doing. */
  #section: Plane | undefined;

  constructor(camera: Camera, presence: Presence) {
    this.#camera = camera;
    this.#presence = presence;
    camera.onSteer = () => this.follow(undefined);
    camera.store.subscribe(({ target, orientation, scale, size, section }, before) => {
      if (section !== before.section && section !== this.#section) this.follow(undefined);
      presence.move({
        view: [...target, ...orientation, scale * size.y],
        section: section && [...section.normal, section.constant],
      });
    });
    presence.motions.subscribe(() => this.#catchUp());
  }

  follow(leader: number | undefined): void {
    this.#shown = "";
    if (leader !== this.store.getState().leader) this.store.setState({ leader });
    this.#catchUp();
  }

  #catchUp(): void {
    const { leader } = this.store.getState();
    if (leader === undefined) return;
    const motion = this.#presence.motions.getState().get(leader);
    if (!motion) this.follow(undefined);
    const { view, section } = motion ?? {};
    const shown = String([view, section]);
    if (!view || view[7] <= 0 || shown === this.#shown) return;
    this.#shown = shown;
    const [plane, own] = [planeOf(section), this.#camera.view.section];
    // A new plane has its hatched faces made anew.
    this.#section = plane && own?.equals(plane) ? own : plane;
    const [target, orientation] = [new Vector3().fromArray(view), new Quaternion().fromArray(view, 3).normalize()];
    this.#camera.jumpTo({ target, orientation, scale: view[7] / this.#camera.view.size.y, section: this.#section });
  }
}
