// Holds the view, and glides it to where commands send it.
import { Box3, type Quaternion, Vector2 } from "three";
import { createStore } from "zustand/vanilla";
import { besideForm, between, fitted, startingView, type View } from "./view.ts";

const GLIDE_MS = 280;

export class Camera {
  readonly store = createStore<View>(startingView);
  /** Of everything shown. */
  bounds = new Box3();
  formIsOpen = false;
  /** Told when this person moves the view themselves. */
  onSteer: () => void = () => {};
  #glide = 0;

  get view(): View {
    return this.store.getState();
  }

  resize(width: number, height: number): void {
    this.store.setState({ size: new Vector2(Math.max(width, 1), Math.max(height, 1)) });
  }

  steer(view: View): void {
    this.onSteer();
    this.jumpTo(view);
  }

  jumpTo(view: Partial<View>): void {
    cancelAnimationFrame(this.#glide);
    this.store.setState(view);
  }

  glideTo(to: View): void {
    const from = this.view;
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) {
      this.jumpTo(to);
      return;
    }
    const start = performance.now();
    const step = (): void => {
      const time = Math.min((performance.now() - start) / GLIDE_MS, 1);
      this.store.setState(between(from, to, time * time * (3 - 2 * time)));
      if (time < 1) this.#glide = requestAnimationFrame(step);
    };
    cancelAnimationFrame(this.#glide);
    step();
  }

  /** Fits everything into the viewport, seen from `orientation` or from where it is seen now. */
  fit(orientation: Quaternion = this.view.orientation): void {
    this.onSteer();
    this.glideTo(this.fittedView(orientation));
  }

  fittedView(orientation: Quaternion = this.view.orientation): View {
    const view = fitted({ ...this.view, orientation }, this.bounds);
    return this.formIsOpen ? besideForm(view, this.bounds) : view;
  }
}
