// What is worked out from a finished part: its mesh and its mass properties.
import type { Mesh } from "@knotwork/core";
import { cross, dot, radians, vectorAt } from "@knotwork/math";
import { meshBody } from "@knotwork/tessellation";
import { massProperties } from "@knotwork/topology";
import { oc, own, release, type Shape } from "../opencascade/binding.ts";
import { buildShape } from "../opencascade/build.ts";
import { type Race, type Trial, trial } from "../race.ts";
import { checkVolume, solidsOf } from "../step/solids.ts";
import { allCases, type Case } from "./cases.ts";

/** In mm and degrees. */
const MESHING = { tolerance: 0.01, angle: 15 };
/** The peer takes seconds to build these afresh for each repeat. */
const LEFT_OUT = ["plate-1000-holes", "plate-100-hole-features"];

const solidCases = (): Case[] => allCases().filter(({ name, expect }) => expect.volume && !LEFT_OUT.includes(name));

function volumeOfMesh({ positions, triangles }: Mesh): number {
  const corner = (at: number) => vectorAt(positions, 3 * triangles[at]);
  let volume = 0;
  for (let at = 0; at < triangles.length; at += 3) volume += dot(corner(at), cross(corner(at + 1), corner(at + 2))) / 6;
  return volume;
}

const peerTrial = (part: Case, measure: (shape: Shape) => () => number, check: (volume: number) => void): Trial =>
  trial({
    prepare: () => buildShape(part.features, part.expect.body),
    run: measure,
    check: (volume) => check(volume()),
    cleanUp: release,
  });

export const meshingRaces = (): Race[] =>
  solidCases().map((part) => {
    const { volume = 0, area = 0 } = part.expect;
    const check = (found: number): void => checkVolume("the mesh", found, volume, (area * MESHING.tolerance) / volume);
    const ours = trial({
      prepare: () => solidsOf(part)[0],
      run: (body) => meshBody(body, MESHING),
      check: (mesh) => check(volumeOfMesh(mesh)),
    });
    return { name: `mesh-${part.name}`, trials: [ours, peerTrial(part, meshShape, check)] };
  });

function meshShape(shape: Shape): () => number {
  own(new oc.BRepMesh_IncrementalMesh(shape, MESHING.tolerance, false, radians(MESHING.angle), false));
  return () => {
    const properties = own(new oc.GProp_GProps());
    oc.BRepGProp.VolumeProperties(shape, properties, false, false, true);
    return properties.Mass();
  };
}

export const massRaces = (): Race[] =>
  solidCases().map((part) => {
    const { volume = 0, tolerance } = part.expect;
    const check = (found: number): void => checkVolume("the integral", found, volume, tolerance);
    const ours = trial({
      prepare: () => solidsOf(part)[0],
      run: massProperties,
      check: (properties) => check(properties.volume),
    });
    return { name: `mass-${part.name}`, trials: [ours, peerTrial(part, (shape) => weigh(shape, tolerance), check)] };
  });

function weigh(shape: Shape, tolerance: number): () => number {
  const [volume, area, length] = [0, 1, 2].map(() => own(new oc.GProp_GProps()));
  oc.BRepGProp.VolumeProperties(shape, volume, tolerance / 10, false, false);
  oc.BRepGProp.SurfaceProperties(shape, area, tolerance / 10, false);
  oc.BRepGProp.LinearProperties(shape, length, true, false);
  return () => volume.Mass();
}
