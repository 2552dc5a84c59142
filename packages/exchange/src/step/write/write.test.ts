import { circle, ellipse, helix, lineSegment } from "@knotwork/curves";
import { frameOf, reflection, rotation } from "@knotwork/math";
import { cylinder, nurbsSurface, surfaceDomain, wholePatch } from "@knotwork/surfaces";
import {
  alterFace,
  checkBody,
  cutOpen,
  edgesOf,
  faceContains,
  faceParameterBox,
  facesOf,
  mapFaces,
  massProperties,
  sheetFromPatches,
  transformBody,
  wireFromSegments,
} from "@knotwork/topology";
import { expect, test } from "vitest";
import { readStep } from "../read/read.ts";
import { textOf } from "../testing/drafts.ts";
import { MODELS } from "../testing/models.ts";
import { measured } from "../testing/verdicts.ts";
import { writeStep } from "./write.ts";

const summary = (body) => {
  const { volume, area, length, centroid } = massProperties(body);
  return {
    figures: [volume, area, length, ...centroid].map((x) => Number(x.toFixed(4)) + 0),
    surfaces: facesOf(body)
      .map(({ surface }) => surface.kind)
      .sort(),
    edges: edgesOf(body).length,
  };
};

const posed = (body) =>
  transformBody(transformBody(body, rotation([9, 8, 7], [1, 2, 3], 1)), reflection([1, 0, 0], [1, 1, 0]));

test.each(Object.keys(MODELS))("the %s comes back the same, also turned and mirrored", (name) => {
  const model = MODELS[name]();
  for (const body of [model, posed(model)]) {
    expect(readStep(writeStep([{ body }])).map((it) => summary(it.body))).toEqual([summary(body)]);
  }
});

test.each(Object.keys(MODELS))("cut open, the %s is still a valid solid, and no face crosses its origin", (name) => {
  const body = MODELS[name]();
  const opened = body.solids[0].shells.map(({ faces }) => cutOpen(faces));
  const shells = opened.map((faces) => ({ faces: faces.map(({ face }) => face) }));
  const solid = { kind: "solid", solids: [{ shells }] } as const;
  expect(checkBody(solid)).toEqual([]);
  expect(massProperties(solid).volume).toBeCloseTo(massProperties(body).volume, 6);
  expect(edgesOf(solid).filter((edge) => !edge.start)).toEqual([]);
  for (const { face, origin } of opened.flat()) {
    const { vFrom, vTo } = faceParameterBox(face);
    const edges = face.loops.flatMap((loop) => loop.coedges.map(({ edge }) => edge));
    if (surfaceDomain(face.surface).u.period === 0 || new Set(edges).size < edges.length) continue;
    expect(
      faceContains(face, (origin.u as number) + 1e-6, (vFrom + vTo) / 2) &&
        faceContains(face, (origin.u as number) - 1e-6, (vFrom + vTo) / 2),
    ).toBe(false);
  }
});

test("in the file itself, each loop of a plate runs round its outward normal, and holes the other way", () => {
  const text = textOf(writeStep([{ body: posed(MODELS["drilled plate"]()) }]));
  const records = new Map([...text.matchAll(/(#\d+)=([^;]*);/g)].map(([, id, record]) => [id, record]));
  const cited = (record) => record.match(/#\d+/g).map((id) => records.get(id));
  const triple = (record) =>
    record
      .match(/\(([^(]*)\)\)/)[1]
      .split(",")
      .map(Number);
  const sign = (record) => (record.endsWith(".T.)") ? 1 : -1);
  const det = ([a, b, c], [d, e, f], [g, h, i]) => a * (e * i - f * h) + b * (f * g - d * i) + c * (d * h - e * g);
  let volume = 0;
  for (const face of [...records.values()].filter((record) => record.startsWith("ADVANCED_FACE"))) {
    const [surface, ...bounds] = cited(face).reverse();
    if (!surface.startsWith("PLANE")) continue;
    const [origin, normal] = cited(cited(surface)[0]).map(triple);
    for (const bound of bounds) {
      const uses = cited(cited(bound)[0]);
      if (uses.length === 1) {
        const axis = triple(cited(cited(cited(cited(uses[0])[0])[2])[0])[1]);
        expect(sign(face) * sign(uses[0]) * axis.reduce((sum, x, i) => sum + x * normal[i], 0)).toBeCloseTo(-1);
        continue;
      }
      const ends = uses.map((use) =>
        cited(cited(use)[0])
          .slice(0, 2)
          .map((vertex) => triple(cited(vertex)[0])),
      );
      expect(sign(face) * uses.reduce((sum, use, i) => sum + sign(use) * det(normal, ...ends[i]), 0)).toBeGreaterThan(
        0,
      );
      volume += uses.reduce((sum, use, i) => sum + (sign(use) * det(origin, ...ends[i])) / 6, 0);
    }
  }
  expect(volume).toBeCloseTo(30 * 20 * 5, 6);
});

test("sheets and wires come back beside solids", () => {
  const frame = frameOf([1, 2, 3], [1, 1, 1]);
  const points = [0, 1, 2].map((i) => [0, 1].map((j) => [4 * i, 3 * j, i * i * j] as const));
  const saddle = nurbsSurface({ degreeU: 2, degreeV: 1, knotsU: [0, 0, 0, 1, 1, 1], knotsV: [0, 0, 1, 1], points });
  const tube = { surface: cylinder(frame, 2), box: { uFrom: 0, uTo: 2 * Math.PI, vFrom: 20, vTo: 25 }, flipped: true };
  const coil = helix(frame, { radius: 3, pitch: 2, turns: 2 });
  const curves = [
    lineSegment([0, 0, 0], [1, 2, 3]),
    { curve: circle(frame, 2), from: 5, to: 7 },
    { curve: ellipse(frame, 2, 5), from: 1, to: 3 },
    { curve: coil, from: coil.knots[0], to: coil.knots.at(-1) / 2 },
  ];
  const bodies = [
    MODELS.cone(),
    sheetFromPatches([wholePatch(saddle), tube], "sheet"),
    wireFromSegments(curves, "wire"),
  ];
  const back = measured(textOf(writeStep(bodies.map((body) => ({ body })))));
  expect(back.map(({ body }) => summary(body))).toEqual(bodies.map(summary));
  expect(facesOf(back[1].body).map(({ flipped }) => flipped)).toEqual([false, true]);
});

test.each([
  ["AP214", /FILE_SCHEMA\(\('AUTOMOTIVE_DESIGN /],
  ["AP203", /FILE_SCHEMA\(\('AP203_/],
  ["AP242", /FILE_SCHEMA\(\('AP242_/],
] as const)("%s keeps names as text, and colours", (schema, header) => {
  const name = "零件 é');\n#1=EVIL(\\X2\\";
  const cone = mapFaces(MODELS.cone(), (face) =>
    face.surface.kind === "plane" ? alterFace(face, { color: "#00ff80" }) : face,
  );
  const wire = wireFromSegments([lineSegment([0, 0, 0], [1, 0, 0])], "wire");
  const bytes = writeStep(
    [
      { name, color: "#123456", body: cone },
      { name: "guide", color: "#ff0000", body: wire },
    ],
    { name, schema },
  );
  const back = readStep(bytes);
  expect(textOf(bytes)).toMatch(header);
  expect(back.map((it) => [it.name, it.color])).toEqual([
    [name, "#123456"],
    ["guide", "#ff0000"],
  ]);
  expect(facesOf(back[0].body).map(({ color }) => color)).toEqual(facesOf(cone).map(({ color }) => color));
});
