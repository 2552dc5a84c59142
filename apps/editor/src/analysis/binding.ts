// Keeps the survey in step with the part, and the stage in step with the survey.
import { Sphere } from "three";
import { shallow } from "zustand/vanilla/shallow";
import { messageOf } from "../ui/text.ts";
import type { Stage } from "../viewport/stage.ts";
import type { Session } from "../workspace/session.ts";
import { overlaysOf } from "./overlays.ts";
import { lighting } from "./shaders.ts";

/** Returns the way to stop. */
export function bindAnalysis(stage: Stage, { workspace, camera, analysis: store }: Session): () => void {
  const { kernel } = workspace;
  let asked: unknown[] = [];
  let asking = false;

  /** One question at a time, so that a dragged value doesn't queue up work that is out of date. */
  async function refresh(): Promise<void> {
    const { view, curvature, limits } = store.getState();
    const { items, stale } = kernel.store.getState();
    const wanted = [view, curvature, limits, items];
    if (asking || (view && stale) || shallow(asked, wanted)) return;
    asked = wanted;
    const { part } = kernel;
    if (!view || !part) return store.setState({ survey: undefined, failure: undefined, busy: false });
    asking = true;
    store.setState({ busy: true });
    const outcome = await kernel.ask("survey", part, { view, curvature, limits }).then(
      (survey) => ({ survey, failure: undefined }),
      (error: unknown) => ({ survey: undefined, failure: messageOf(error) }),
    );
    asking = false;
    store.setState({ ...outcome, busy: false });
  }

  let drawn: unknown[] = [];
  function draw(): void {
    const { survey, gain, turn, chosen } = store.getState();
    const { center, radius } = camera.bounds.getBoundingSphere(new Sphere());
    lighting.gain.value = gain;
    lighting.turn.value = (turn * Math.PI) / 180;
    lighting.centre.value = center;
    lighting.radius.value = radius;
    stage.invalidate();
    const wanted = [survey, chosen, survey?.inquiry.view === "combs" && gain];
    if (shallow(drawn, wanted)) return;
    drawn = wanted;
    stage.setLayer("analysis", survey ? overlaysOf(survey, gain, chosen, radius) : []);
    stage.hideItems(new Set(survey?.skins.map(({ id }) => id)));
  }

  const stops = [store.subscribe(draw), ...[store, kernel.store].map((each) => each.subscribe(() => void refresh()))];
  return () => {
    for (const stop of stops) stop();
  };
}
