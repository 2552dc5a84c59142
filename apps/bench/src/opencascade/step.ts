// STEP through OpenCascade's own reader and writer, by way of its file system in memory.
import { oc, own, type Shape } from "./binding.ts";

const PATH = "/exchange.step";
const DONE = oc.IFSelect_ReturnStatus.IFSelect_RetDone;

export function stage(bytes: Uint8Array): void {
  oc.FS.writeFile(PATH, bytes);
}

export const staged = (): Uint8Array => oc.FS.readFile(PATH);

/** Reads the file last staged or written. */
export function readStaged(): Shape {
  const reader = own(new oc.STEPControl_Reader());
  if (reader.ReadFile(PATH) !== DONE || !reader.TransferRoots(own(new oc.Message_ProgressRange())))
    throw new Error("OpenCascade can't read the file");
  return own(reader.OneShape());
}

export function writeStaged(shape: Shape): void {
  const writer = own(new oc.STEPControl_Writer());
  writer.Transfer(shape, oc.STEPControl_StepModelType.STEPControl_AsIs, true, own(new oc.Message_ProgressRange()));
  if (writer.Write(PATH) !== DONE) throw new Error("OpenCascade can't write the file");
}

export const isValid = (shape: Shape): boolean => own(new oc.BRepCheck_Analyzer(shape, true, false, false)).IsValid();
