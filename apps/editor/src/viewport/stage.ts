// Draws the scene into a canvas, and only when something has changed.
import type { Placement } from "@knotwork/core";
import {
  AmbientLight,
  DirectionalLight,
  Group,
  Mesh,
  type Object3D,
  OrthographicCamera,
  PerspectiveCamera,
  type Plane,
  Scene,
  WebGLRenderer,
} from "three";
import type { SceneItem } from "../kernel/client.ts";
import type { DisplayMesh } from "../kernel/protocol.ts";
import { colorOf } from "../workspace/shown.ts";
import type { Camera } from "./camera.ts";
import { Grid } from "./grid.ts";
import { bodyObject, datumObject, dispose, SILHOUETTE_PIXELS, silhouetteWidth } from "./objects.ts";
import { reachOf } from "./picking.ts";
import { capObject } from "./section.ts";
import { eyeDistance, towardsEye, type View } from "./view.ts";

/** Direction in the eye's frame, and strength. Lights move with the eye, so no side of a part is ever dark. */
const LIGHTS = [
  { from: [-0.35, 0.85, 0.75], intensity: 2.2 },
  { from: [0.9, -0.15, 0.45], intensity: 0.4 },
  { from: [-0.6, -0.5, 0.5], intensity: 0.45 },
];
const AMBIENT_INTENSITY = 1.05;
/** Denser screens cost fill rate and look no better. */
const MAX_PIXEL_RATIO = 2;

/** In perspective, what is nearer than this share of the way to the target is cut off, to keep depths precise. */
const NEAREST = 0.05;
const CLOSED_KINDS = ["solid", "mesh"];

interface Drawn {
  readonly mesh: DisplayMesh;
  readonly style: string;
  readonly object: Object3D;
  readonly isClosed: boolean;
}

export class Stage {
  readonly #renderer: WebGLRenderer;
  readonly #camera: Camera;
  readonly #lights = new Group();
  readonly #orthographic = new OrthographicCamera();
  readonly #perspective = new PerspectiveCamera();
  readonly #scene = new Scene();
  readonly #grid = new Grid();
  readonly #layers = new Map<string, readonly Object3D[]>();
  #drawn = new Map<string, Drawn>();
  #hidden: ReadonlySet<string> = new Set();
  #sketchPlane: Placement | undefined;
  /** The plane for which the caps were made. */
  #capped: Plane | undefined;
  #frame: number | undefined;

  /** Throws where the browser has no WebGL. */
  constructor(canvas: HTMLCanvasElement, camera: Camera) {
    this.#renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true, stencil: true });
    this.#camera = camera;
    for (const { from, intensity } of LIGHTS) {
      const light = new DirectionalLight("white", intensity);
      light.position.fromArray(from);
      this.#lights.add(light, light.target);
    }
    this.#scene.add(this.#lights, new AmbientLight("white", AMBIENT_INTENSITY), this.#grid.object);
    canvas.addEventListener("webglcontextrestored", () => this.invalidate());
  }

  /** Only what changed is made and uploaded again. The datum being edited shows through bodies. */
  setItems(items: readonly SceneItem[], editing: string | undefined): void {
    const before = this.#drawn;
    const kept = new Set(before.values());
    this.#drawn = new Map();
    for (const item of items) {
      const { id, mesh } = item;
      const isBody = item.category === "body";
      const style = isBody ? colorOf(item) : String(id === editing);
      let drawn = before.get(id);
      if (drawn?.mesh === mesh && drawn.style === style) before.delete(id);
      else
        drawn = {
          mesh,
          style,
          isClosed: CLOSED_KINDS.includes(item.kind),
          object: isBody ? bodyObject(item, style) : datumObject(mesh, id === editing),
        };
      this.#drawn.set(id, drawn);
      this.#scene.add(drawn.object);
    }
    for (const { object } of before.values()) dispose(object);
    const isAsBefore = [...this.#drawn.values()].every((drawn) => kept.has(drawn));
    if (isAsBefore && before.size === 0) return;
    this.#capped = undefined;
    this.invalidate();
  }

  /** Replaces the objects of an overlay, such as the highlights. */
  setLayer(name: string, objects: readonly Object3D[]): void {
    const before = this.#layers.get(name) ?? [];
    if (before.length + objects.length === 0) return;
    before.forEach(dispose);
    for (const object of objects) this.#scene.add(object);
    this.#layers.set(name, objects);
    this.invalidate();
  }

  /** Leaves out the items for which an overlay stands in. */
  hideItems(ids: ReadonlySet<string>): void {
    this.#hidden = ids;
    this.invalidate();
  }

  setSketchPlane(plane: Placement | undefined): void {
    if (plane === this.#sketchPlane) return;
    this.#sketchPlane = plane;
    this.invalidate();
  }

  invalidate(): void {
    this.#frame ??= requestAnimationFrame(() => {
      this.#cap(this.#camera.view.section);
      this.#frame = undefined;
      this.#render();
    });
  }

  dispose(): void {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#renderer.dispose();
  }

  #render(): void {
    const { view } = this.#camera;
    const { size, scale } = view;
    const ratio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    const { width, height } = this.#renderer.domElement;
    if (width !== Math.floor(size.x * ratio) || height !== Math.floor(size.y * ratio)) {
      this.#renderer.setDrawingBufferSize(size.x, size.y, ratio);
    }
    for (const [id, { object }] of this.#drawn) object.visible = !this.#hidden.has(id);
    this.#lights.quaternion.copy(view.orientation);
    silhouetteWidth.value = SILHOUETTE_PIXELS * scale;
    this.#grid.update(view, this.#sketchPlane);
    this.#renderer.clippingPlanes = view.section ? [view.section] : [];
    this.#renderer.render(this.#scene, this.#eyeFor(view));
  }

  #eyeFor(view: View): OrthographicCamera | PerspectiveCamera {
    const [right, top] = [(view.size.x * view.scale) / 2, (view.size.y * view.scale) / 2];
    // Overlays, such as a tool that has been used up, may lie beyond the bodies.
    const depth = 4 * (reachOf(view, this.#camera.bounds) + right + top);
    const eye = view.perspective ? this.#perspective : this.#orthographic;
    const back = view.perspective ? eyeDistance(view) : 0;
    const fov = (360 / Math.PI) * Math.atan2(top, back);
    if (view.perspective) Object.assign(eye, { fov, aspect: right / top, near: back * NEAREST, far: back + depth });
    else Object.assign(eye, { left: -right, right, top, bottom: -top, near: -depth, far: depth });
    eye.updateProjectionMatrix();
    eye.position.copy(view.target).addScaledVector(towardsEye(view), back);
    eye.quaternion.copy(view.orientation);
    return eye;
  }

  #cap(plane: Plane | undefined): void {
    if (plane && plane === this.#capped) return;
    this.#capped = plane;
    const caps = [...this.#drawn.values()].flatMap(
      (
        {
          object: {
            children: [faces],
          },
          style,
          isClosed,
        },
        index,
      ) => (plane && isClosed && faces instanceof Mesh ? [capObject(faces.geometry, style, plane, index + 1)] : []),
    );
    this.setLayer("caps", caps);
  }
}
