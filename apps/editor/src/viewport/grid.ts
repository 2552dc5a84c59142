// A grid on a plane, with its two axes. It keeps a readable spacing at any zoom, and fades away from the middle.
import type { Placement } from "@knotwork/core";
import {
  BufferAttribute,
  BufferGeometry,
  CustomBlending,
  LineSegments,
  OneFactor,
  OneMinusSrcAlphaFactor,
  ShaderMaterial,
  Vector2,
  Vector3,
} from "three";
import { preferences } from "../ui/preferences.ts";
import { gridStep, orientationOf, towardsEye, type View } from "./view.ts";

export const GROUND: Placement = { origin: [0, 0, 0], normal: [0, 0, 1], xAxis: [1, 0, 0] };

/** Lines each side of the middle: enough to fill a large screen at the closest spacing. */
const LINES = 150;
const MAJOR_EVERY = 10;

const VERTEX_SHADER = `
  uniform vec2 middle;
  varying vec2 place;
  varying vec4 ink;
  void main() {
    bool alongX = position.z == 0.0;
    float line = alongX ? position.y + middle.y : position.x + middle.x;
    bool major = mod(line + 0.5, ${MAJOR_EVERY}.0) < 1.0;
    vec4 axis = alongX ? vec4(0.84, 0.25, 0.25, 0.9) : vec4(0.16, 0.6, 0.3, 0.9);
    ink = abs(line) < 0.5 ? axis : vec4(0.42, 0.5, 0.62, major ? 0.36 : 0.14);
    place = position.xy;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position.xy + middle, 0.0, 1.0);
    // Never too far to draw, and in perspective cut off just in front of the eye.
    gl_Position.z = -0.05 * abs((projectionMatrix * modelViewMatrix * vec4(middle, 0.0, 1.0)).w);
  }`;

const FRAGMENT_SHADER = `
  uniform float radius;
  varying vec2 place;
  varying vec4 ink;
  void main() {
    float alpha = ink.a * (1.0 - smoothstep(0.35 * radius, radius, length(place)));
    gl_FragColor = vec4(ink.rgb * alpha, alpha);
  }`;

function gridGeometry(): BufferGeometry {
  const points: number[] = [];
  // z only tells the shader which way a line runs.
  for (let line = -LINES; line <= LINES; line++) {
    points.push(-LINES, line, 0, LINES, line, 0, line, -LINES, 1, line, LINES, 1);
  }
  return new BufferGeometry().setAttribute("position", new BufferAttribute(new Float32Array(points), 3));
}

export class Grid {
  readonly #uniforms = { middle: { value: new Vector2() }, radius: { value: LINES } };
  readonly object = new LineSegments(
    gridGeometry(),
    new ShaderMaterial({
      uniforms: this.#uniforms,
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
      blending: CustomBlending,
      blendSrc: OneFactor,
      blendDst: OneMinusSrcAlphaFactor,
      depthTest: false,
    }),
  );

  /** On the ground it lies behind every body; on a sketch's plane, in front of them. */
  update(view: View, sketchPlane: Placement | undefined): void {
    const { object } = this;
    const plane = sketchPlane ?? GROUND;
    const step = gridStep(view, preferences.getState().unit);
    object.frustumCulled = false;
    object.renderOrder = sketchPlane ? 1 : -1;
    object.position.set(...plane.origin);
    object.quaternion.copy(orientationOf(plane));
    object.scale.setScalar(step);
    object.updateMatrixWorld();
    // Seen edge on, all the lines would pile up into one dark one.
    object.visible = Math.abs(towardsEye(view).dot(new Vector3(...plane.normal))) > 0.05;
    const { x, y } = object.worldToLocal(view.target.clone()).round();
    this.#uniforms.middle.value.set(x, y);
    this.#uniforms.radius.value = Math.min((0.55 * view.size.length() * view.scale) / step, LINES);
  }
}
