// The three kinds of exact body, as hosts see them.
import {
  type BodyKind,
  definePlugin,
  KnotworkError,
  type Measures,
  type Plugin,
  type TopologyListing,
} from "@knotwork/core";
import { curveDefinition, type Segment, segmentLength } from "@knotwork/curves";
import {
  domainBox,
  isFreeForm,
  type ParameterBox,
  type Patch,
  type Surface,
  surfaceDefinition,
} from "@knotwork/surfaces";
import { meshBody } from "@knotwork/tessellation";
import {
  alterFace,
  type Body,
  countPieces,
  edgesOf,
  type Face,
  faceParameterBox,
  faceProperties,
  facesOf,
  mapFaces,
  massProperties,
  namesOf,
  patchOfFace,
  pointAt,
  resolveEdges,
  resolveFaces,
  type SheetBody,
  type SolidBody,
  sheetFromPatches,
  tightBounds,
  transformBody,
  type WireBody,
  wireFromSegments,
} from "@knotwork/topology";
import { findFaults } from "@knotwork/trimming";

const surfaceType = (surface: Surface): string => (isFreeForm(surface) ? "freeform" : surface.kind);

function measure(body: Body): Measures {
  const faces = facesOf(body);
  const pieces = countPieces(body);
  const { volume, area, length, centroid } = massProperties(body);
  const { min, max } = pieces === 0 ? { min: centroid, max: centroid } : tightBounds(body);
  const surfaces: Record<string, number> = {};
  for (const type of faces.map((face) => surfaceType(face.surface))) surfaces[type] = (surfaces[type] ?? 0) + 1;
  const valid = findFaults(body).length === 0;
  return {
    valid,
    pieces,
    volume,
    area,
    length,
    centroid,
    bounds: [min, max],
    faces: faces.length,
    edges: edgesOf(body).length,
    surfaces,
  };
}

function topology(body: Body): TopologyListing {
  const { faces, edges } = namesOf(body);
  return {
    faces: [...faces].map(([face, name]) => ({ name, surface: surfaceType(face.surface), ...faceProperties(face) })),
    edges: [...edges].map(([edge, name]) => ({ name, length: segmentLength(edge), midpoint: pointAt(edge, 0.5) })),
  };
}

function exactKind<Kind extends Body>(kind: Kind["kind"]): BodyKind<Kind> {
  return {
    category: "body",
    kind,
    measure,
    topology,
    mesh: meshBody,
    bounds(body) {
      if (countPieces(body) === 0) return undefined;
      const { min, max } = tightBounds(body);
      return [min, max];
    },
    transform: transformBody,
    resolve(body, entity, pick) {
      const { faces, edges } = namesOf(body);
      if (entity === "face") return resolveFaces(body, [pick]).flatMap((face) => faces.get(face) ?? []);
      return resolveEdges(body, [pick]).flatMap((edge) => edges.get(edge) ?? []);
    },
    paint: (body, color) => mapFaces(body, (face) => (face.color ? face : alterFace(face, { color }))),
  };
}

function patchesOf(body: SheetBody): Patch[] {
  return facesOf(body).map((face) => {
    const patch = patchOfFace(face);
    if (patch) return patch;
    const message = `This operation needs whole surfaces, but the face "${face.names[0]}" is trimmed. Untrim it first, or trim afterwards.`;
    throw new KnotworkError("trimmed-face", message, { face: face.names[0] });
  });
}

/** A trimmed free-form face is reported by its whole surface, since no rectangle of it is the face anyway. */
function reportedBox(face: Face): ParameterBox {
  return face.surface.kind === "nurbs" && !patchOfFace(face) ? domainBox(face.surface) : faceParameterBox(face);
}

const sheetKind: BodyKind<SheetBody> = {
  ...exactKind<SheetBody>("sheet"),
  geometry: (body) => facesOf(body).map((face) => surfaceDefinition(face.surface, reportedBox(face))),
  wraps: { type: "surface", wrap: (patches, name) => sheetFromPatches(patches as Patch[], name), unwrap: patchesOf },
};

const wireKind: BodyKind<WireBody> = {
  ...exactKind<WireBody>("wire"),
  geometry: (body) => body.edges.map((edge) => curveDefinition(edge)),
  wraps: {
    type: "curve",
    wrap: (segments, name) => wireFromSegments(segments as Segment[], name),
    unwrap: (body) => body.edges,
  },
};

export const bodiesPlugin: Plugin = definePlugin({
  name: "bodies",
  kinds: [exactKind<SolidBody>("solid"), sheetKind, wireKind],
});
