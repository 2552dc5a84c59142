// Shares this person's view, and keeps it on a colleague's until they move it themselves.
import { Quaternion, Vector3 } from "three";
import { createStore } from "zustand/vanilla";
import type { Camera } from "../viewport/camera.ts";
import type { Presence } from "./presence.ts";

export class Follower {
  /** The client id of the colleague who is followed. */
  readonly store = createStore<{ readonly leader?: number }>(() => ({}));
  readonly #camera: Camera;
  readonly #presence: Presence;
  #shown = "";

  constructor(camera: Camera, presence: Presence) {
    this.#camera = camera;
    this.#presence = presence;
    camera.onSteer = () => this.follow(undefined);
    camera.store.subscribe(({ target, orientation, scale, size }) =>
      presence.move({ view: [...target, ...orientation, scale * size.y] }),
    );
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
    const view = motion?.view;
    if (!view || view[7] <= 0 || String(view) === this.#shown) return;
    this.#shown = String(view);
    const [target, orientation] = [new Vector3().fromArray(view), new Quaternion().fromArray(view, 3).normalize()];
    this.#camera.jumpTo({ target, orientation, scale: view[7] / this.#camera.view.size.y });
  }
}
