// The hatched faces that close solids where the section plane cuts them.
import {
  BackSide,
  type BufferGeometry,
  Color,
  DecrementWrapStencilOp,
  DoubleSide,
  FrontSide,
  Group,
  IncrementWrapStencilOp,
  Mesh,
  MeshBasicMaterial,
  NotEqualStencilFunc,
  type Object3D,
  type Plane,
  PlaneGeometry,
  ReplaceStencilOp,
  ShaderMaterial,
  Vector3,
} from "three";
import { shared } from "./objects.ts";

const HATCH_PIXELS = 9;

const hatching = (color: string): ShaderMaterial =>
  new ShaderMaterial({
    uniforms: { color: { value: new Color(color).convertLinearToSRGB() } },
    vertexShader: "void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }",
    fragmentShader: `uniform vec3 color;
      void main() {
        bool onLine = mod(gl_FragCoord.x + gl_FragCoord.y, ${HATCH_PIXELS}.0) < 1.5;
        gl_FragColor = vec4(onLine ? 0.5 * color : mix(color, vec3(1.0), 0.35), 1.0);
      }`,
    side: DoubleSide,
    stencilWrite: true,
    stencilFunc: NotEqualStencilFunc,
    stencilZFail: ReplaceStencilOp,
    stencilZPass: ReplaceStencilOp,
  });

/**
 * Counts in the stencil buffer the back faces less the front faces behind each pixel of the plane. That isn't zero
 * just where the plane is inside the solid. Solids take turns by `order`, since each cap clears the count.
 */
export function capObject(solid: BufferGeometry, color: string, plane: Plane, order: number): Object3D {
  const counters = [BackSide, FrontSide].map((side) => {
    const stencilZPass = side === BackSide ? IncrementWrapStencilOp : DecrementWrapStencilOp;
    const look = { side, stencilZPass, stencilWrite: true, colorWrite: false, depthWrite: false, depthTest: false };
    const counter = new Mesh(
      solid,
      shared(["count", side], () => new MeshBasicMaterial(look)),
    );
    counter.renderOrder = 2 * order;
    counter.userData.borrowsGeometry = true;
    return counter;
  });
  if (!solid.boundingSphere) solid.computeBoundingSphere();
  const { center = new Vector3(), radius = 0 } = solid.boundingSphere ?? {};
  const cap = new Mesh(
    new PlaneGeometry(2 * radius, 2 * radius),
    shared(["hatch", color], () => hatching(color)),
  );
  plane.projectPoint(center, cap.position);
  cap.quaternion.setFromUnitVectors(new Vector3(0, 0, 1), plane.normal);
  cap.renderOrder = 2 * order + 1;
  return new Group().add(...counters, cap);
}
