import { defineFormat, type FileFormat, z } from "@knotwork/core";
import { joinMeshes } from "@knotwork/meshes";
import { isPlyMesh } from "@knotwork/triangular";
import { is3mf, read3mf } from "./3mf-read.ts";
import { write3mf } from "./3mf-write.ts";
import { isChu, readChu, writeChu } from "./chu.ts";
import { writeGlb } from "./glb.ts";
import { isObj, readObj, writeObj } from "./obj.ts";
import { weldedMeshOf } from "./objects.ts";
import { readPlyMesh } from "./ply.ts";
import { isStl, readStl } from "./stl-read.ts";
import { writeStl, writeTextStl } from "./stl-write.ts";

/** An open sheet would spoil a file that slicers expect to be watertight. */
const CLOSED = ["solid", "mesh"];
const FACED = ["solid", "mesh", "sheet"];

export const meshFormats = (): FileFormat[] => [
  defineFormat({
    id: "stl",
    title: "STL",
    extensions: ["stl"],
    mediaType: "model/stl",
    holds: CLOSED,
    settings: z.strictObject({ encoding: z.enum(["binary", "text"]).default("binary").describe("How it is stored") }),
    recognize: isStl,
    read: readStl,
    write(bodies, partName, { encoding }) {
      const solids = bodies.map(({ name, mesh }) => ({ name, mesh: mesh() }));
      return encoding === "text"
        ? writeTextStl(solids)
        : writeStl(
            solids.map(({ mesh }) => mesh),
            partName,
          );
    },
  }),
  {
    id: "3mf",
    title: "3MF",
    extensions: ["3mf"],
    mediaType: "model/3mf",
    holds: CLOSED,
    recognize: is3mf,
    read: read3mf,
    write: write3mf,
  },
  { id: "glb", title: "glTF", extensions: ["glb"], mediaType: "model/gltf-binary", holds: FACED, write: writeGlb },
  {
    id: "obj",
    title: "OBJ",
    extensions: ["obj"],
    mediaType: "model/obj",
    holds: FACED,
    recognize: isObj,
    read: readObj,
    write: writeObj,
  },
  {
    id: "ply-mesh",
    title: "PLY mesh",
    extensions: ["ply"],
    mediaType: "application/octet-stream",
    holds: [],
    recognize: isPlyMesh,
    read: readPlyMesh,
  },
  {
    id: "chu",
    title: "Chu's polyhedron",
    extensions: ["chu"],
    mediaType: "text/plain",
    holds: CLOSED,
    recognize: isChu,
    read: readChu,
    write: (bodies, partName) => writeChu(joinMeshes(bodies.map(weldedMeshOf)), partName),
  },
];
