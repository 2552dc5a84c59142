// One model part of a 3MF package: its objects, colours and build items. https://3mf.io/spec
import { KnotworkError, type Progress } from "@knotwork/core/errors";
import { type Transform, translation, vectorAt } from "@knotwork/math";
import { MAX_COORDINATE, type MeshBody, mendMesh, tidy } from "@knotwork/meshes";
import { SaxesParser } from "saxes";
import { parseNumber, quote } from "../text-files.ts";
import { channelsOf, colorOf, MeshDraft } from "./objects.ts";

const CHUNK_BYTES = 1 << 20;
const MAX_XML_DEPTH = 64;
const UNITS = new Map(
  Object.entries({ micron: 1e-3, millimeter: 1, centimeter: 10, inch: 25.4, foot: 304.8, meter: 1000 }),
);
/** Elements of extensions that describe a shape by other means than triangles. */
const UNSUPPORTED = new Set(["beam", "booleanshape", "displacementmesh", "levelset"]);

/** A build item or a component. */
export interface Reference {
  readonly objectId: string;
  /** Another model part, under the production extension. */
  readonly path: string | undefined;
  readonly map: Transform;
  readonly line: number;
}

export interface ModelObject {
  readonly name: string | undefined;
  readonly color: string | undefined;
  readonly components: Reference[];
  mesh?: MeshBody;
}

export interface Model {
  /** Millimetres per unit. */
  unit: number;
  readonly objects: Map<string, ModelObject>;
  readonly items: Reference[];
}

type Attributes = Readonly<Record<string, string | undefined>>;

export const faultIn = (path: string, line: number, cause: string): KnotworkError =>
  new KnotworkError("malformed-file", `Line ${line} of ${quote(path)} in the 3MF file: ${cause}`);

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Parses strictly, and expands no entities. `open` and `close` get names without their prefixes. */
export function parseXml(
  path: string,
  bytes: Uint8Array,
  handlers: { open(name: string, attributes: Attributes, line: number): void; close?(name: string): void },
  progress?: Progress,
): void {
  const parser = new SaxesParser({ position: true, xmlns: false });
  let depth = 0;
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MAX_XML_DEPTH) throw faultIn(path, parser.line, `elements nest deeper than ${MAX_XML_DEPTH}.`);
    handlers.open(localName(name), attributes, parser.line);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    handlers.close?.(localName(name));
  });
  parser.on("error", ({ message }) => {
    throw faultIn(path, parser.line, `the XML is malformed (${quote(message.replace(/^\d+:\d+: /, ""))}).`);
  });
  const decoder = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8");
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) {
    progress?.(offset / bytes.length);
    const text = decoder.decode(bytes.subarray(offset, offset + CHUNK_BYTES), { stream: true });
    parser.write(text);
  }
  parser.close();
}

export function parseModel(path: string, bytes: Uint8Array, progress?: Progress): Model {
  const model: Model = { unit: 1, objects: new Map(), items: [] };
  const palettes = new Map<string | undefined, (string | undefined)[]>();
  let palette: (string | undefined)[] = [];
  let object: ModelObject = { name: undefined, color: undefined, components: [] };
  let defaults: Attributes = {};
  let [points, draft]: [number[], MeshDraft] = [[], new MeshDraft()];
  let line = 0;

  function numberOf(text: string | undefined, name: string): number {
    const value = parseNumber(text?.trim() ?? "");
    if (Math.abs(value) <= MAX_COORDINATE) return value;
    throw faultIn(path, line, `${name} must be a number, not ${quote(text ?? "")}.`);
  }
  function referenceOf(attributes: Attributes): Reference {
    const { objectid = "", transform } = attributes;
    const other = Object.entries(attributes).find(([name]) => localName(name) === "path")?.[1];
    const cells = transform
      ?.trim()
      .split(/\s+/)
      .map((cell) => numberOf(cell, "each cell of a transform"));
    if (cells && cells.length !== 12) throw faultIn(path, line, `a transform needs 12 numbers, not ${cells.length}.`);
    const map = cells && {
      x: vectorAt(cells, 0),
      y: vectorAt(cells, 3),
      z: vectorAt(cells, 6),
      origin: vectorAt(cells, 9),
    };
    return { objectId: objectid.trim(), path: other, map: map ?? translation([0, 0, 0]), line };
  }
  function addTriangle(attributes: Attributes): void {
    const corners = ["v1", "v2", "v3"].map((name) => numberOf(attributes[name], name));
    const missing = corners.find((corner) => points[3 * corner] === undefined || !Number.isInteger(corner));
    if (missing !== undefined) throw faultIn(path, line, `there is no vertex ${missing}.`);
    const color = palettes.get(attributes.pid ?? defaults.pid)?.[Number(attributes.p1)];
    draft.add(points, corners, color && color !== object.color ? { name: color.slice(1), color } : { name: "" });
  }

  function open(name: string, attributes: Attributes, at: number): void {
    line = at;
    if (name === "vertex") for (const axis of ["x", "y", "z"]) points.push(numberOf(attributes[axis], axis));
    else if (name === "triangle") addTriangle(attributes);
    else if (name === "component") object.components.push(referenceOf(attributes));
    else if (name === "item") model.items.push(referenceOf(attributes));
    else if (name === "basematerials" || name === "colorgroup") {
      palette = [];
      palettes.set(attributes.id, palette);
    } else if (name === "base" || name === "color") {
      const channels = channelsOf(attributes.displaycolor ?? attributes.color);
      palette.push(channels && colorOf(channels));
    } else if (name === "object") {
      defaults = attributes;
      const color = palettes.get(attributes.pid)?.[Number(attributes.pindex ?? 0)];
      object = { name: attributes.name || undefined, color, components: [] };
      const id = attributes.id?.trim() ?? "";
      if (model.objects.has(id)) throw faultIn(path, line, `two objects have the id ${quote(id)}.`);
      model.objects.set(id, object);
    } else if (name === "model") {
      const unit = UNITS.get(attributes.unit?.toLowerCase() ?? "millimeter");
      if (!unit) throw faultIn(path, line, `${quote(attributes.unit ?? "")} is no unit.`);
      model.unit = unit;
    } else if (UNSUPPORTED.has(name)) {
      throw faultIn(path, line, `shapes made of ${quote(name)} aren't read. Export them as a mesh.`);
    }
  }
  function close(name: string): void {
    if (name !== "mesh") return;
    object.mesh = mendMesh(tidy(draft.finish()));
    [points, draft] = [[], new MeshDraft()];
  }
  parseXml(path, bytes, { open, close }, progress);
  return model;
}
