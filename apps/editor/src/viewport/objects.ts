// The three.js objects for bodies, datums and highlights.
import type { MeshRange } from "@knotwork/core";
import {
  BackSide,
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  FrontSide,
  Group,
  type Material,
  Mesh,
  MeshLambertMaterial,
  MeshPhongMaterial,
  type Object3D,
  ShaderMaterial,
} from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import type { SceneItem } from "../kernel/client.ts";
import type { DisplayMesh } from "../kernel/protocol.ts";
import type { Located } from "./locate.ts";

const EDGE_COLOR = "#1c2634";
/** Clear on both themes. */
const DATUM_COLOR = "#3b76f0";
const WIRE_COLOR = "#6b7c96";
const EDGE_PIXELS = 1.5;
const DATUM_PIXELS = 2;
const HIGHLIGHT_PIXELS = 4;

/** Shared by every silhouette: the stage keeps it at the millimetres that `SILHOUETTE_PIXELS` cover. */
export const silhouetteWidth = { value: 0 };
export const SILHOUETTE_PIXELS = 1.25;

/** Faces are pushed back a little, so that the lines on them win the depth test at their full width. */
const pushedBack = (amount: number) => ({
  polygonOffset: true,
  polygonOffsetFactor: amount,
  polygonOffsetUnits: 4 * amount,
});

/** Materials are shared and kept: the last one of its sort to be disposed of takes its compiled shader along. */
const materials = new Map<string, Material>();

export function shared<Made extends Material>(key: readonly unknown[], make: () => Made): Made {
  const id = key.join();
  if (!materials.has(id)) materials.set(id, make());
  return materials.get(id) as Made;
}

/** Pairs of points, as fat lines take them. */
export function segmentsOf(points: Float32Array, edges: readonly Omit<MeshRange, "name">[]): Float32Array {
  const segments = new Float32Array(6 * edges.reduce((sum, { count }) => sum + Math.max(count - 1, 0), 0));
  let filled = 0;
  for (const { start, count } of edges) {
    for (let index = start; index < start + count - 1; index++, filled += 6) {
      segments.set(points.subarray(3 * index, 3 * index + 6), filled);
    }
  }
  return segments;
}

/** `onTop` draws the lines even where a body hides them. */
export function lines(segments: Float32Array, color: string, linewidth: number, onTop: boolean): Object3D {
  const material = shared(
    ["line", color, linewidth, onTop],
    () => new LineMaterial({ color, linewidth, depthTest: !onTop, depthWrite: false, transparent: true }),
  );
  const object = new LineSegments2(new LineSegmentsGeometry().setPositions(segments), material);
  object.renderOrder = linewidth; // The wider line is the one that matters.
  object.visible = segments.length > 0;
  return object;
}

function tint(mesh: DisplayMesh, faces: readonly MeshRange[], color: string, opacity: number, onTop: boolean): Mesh {
  const indices = faces.flatMap(({ start, count }) => [...mesh.triangles.subarray(3 * start, 3 * (start + count))]);
  const geometry = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(mesh.positions, 3))
    .setAttribute("normal", new BufferAttribute(mesh.normals, 3))
    .setIndex(indices);
  const look = { color, opacity, transparent: true, side: DoubleSide, depthWrite: false, depthTest: !onTop };
  const make = () =>
    new MeshLambertMaterial({
      ...look,
      emissive: color,
      emissiveIntensity: 0.2,
      forceSinglePass: true,
      ...pushedBack(0.5),
    });
  const object = new Mesh(geometry, shared(["tint", color, opacity, onTop], make));
  object.renderOrder = opacity;
  return object;
}

/** The back faces, swollen by a pixel: what shows of them is the outline of a curved face, where it has no edge. */
function silhouetteMaterial(): ShaderMaterial {
  return new ShaderMaterial({
    side: BackSide,
    clipping: true,
    ...pushedBack(1),
    uniforms: { width: silhouetteWidth, color: { value: new Color(EDGE_COLOR).convertLinearToSRGB() } },
    vertexShader: `uniform float width;
      #include <clipping_planes_pars_vertex>
      void main() {
        vec3 outwards = vec3((normalMatrix * normal).xy, -2.0);
        vec4 mvPosition = modelViewMatrix * vec4(position, 1.0);
        gl_Position = projectionMatrix * (mvPosition + vec4(width * outwards, 0.0));
        #include <clipping_planes_vertex>
      }`,
    fragmentShader: `uniform vec3 color;
      #include <clipping_planes_pars_fragment>
      void main() {
        #include <clipping_planes_fragment>
        gl_FragColor = vec4(color, 1.0);
      }`,
  });
}

export function bodyObject({ mesh, kind }: SceneItem, color: string): Object3D {
  // A wire has no face for a dark line to show against.
  if (mesh.faces.length === 0) return lines(segmentsOf(mesh.edgePoints, mesh.edges), WIRE_COLOR, DATUM_PIXELS, false);
  const colors = new Float32Array(mesh.positions.length);
  for (const face of mesh.faces) {
    const paint = new Color(face.color ?? color);
    for (const vertex of mesh.triangles.subarray(3 * face.start, 3 * (face.start + face.count))) {
      paint.toArray(colors, 3 * vertex);
    }
  }
  const geometry = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(mesh.positions, 3))
    .setAttribute("normal", new BufferAttribute(mesh.normals, 3))
    .setAttribute("color", new BufferAttribute(colors, 3))
    .setIndex(new BufferAttribute(mesh.triangles, 1));
  // Nobody sees the inside of a solid's faces, and lighting them would take a third of the frame.
  const side = kind === "solid" ? FrontSide : DoubleSide;
  const look = { vertexColors: true, side, specular: "#3a3a3a", shininess: 45, ...pushedBack(1) };
  return new Group().add(
    new Mesh(
      geometry,
      shared(["body", side], () => new MeshPhongMaterial(look)),
    ),
    new Mesh(geometry, shared(["silhouette"], silhouetteMaterial)),
    lines(segmentsOf(mesh.edgePoints, mesh.edges), EDGE_COLOR, EDGE_PIXELS, false),
  );
}

export function datumObject(mesh: DisplayMesh, onTop: boolean): Object3D {
  return new Group().add(
    tint(mesh, mesh.faces, DATUM_COLOR, 0.1, onTop),
    lines(segmentsOf(mesh.edgePoints, mesh.edges), DATUM_COLOR, DATUM_PIXELS, onTop),
  );
}

export interface Highlight extends Located {
  readonly color: string;
  readonly opacity: number;
  readonly onTop: boolean;
}

export function highlightObject({ mesh, faces, edges, color, opacity, onTop }: Highlight): Object3D {
  const width = faces.length > 0 ? DATUM_PIXELS : HIGHLIGHT_PIXELS;
  const outline = lines(segmentsOf(mesh.edgePoints, edges), color, width, onTop);
  outline.renderOrder += opacity;
  return new Group().add(tint(mesh, faces, color, opacity, onTop), outline);
}

export function dispose(object: Object3D): void {
  object.removeFromParent();
  object.traverse((part) => part instanceof Mesh && !part.userData.borrowsGeometry && part.geometry.dispose());
}
