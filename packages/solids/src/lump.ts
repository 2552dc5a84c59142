import type { Face, SolidBody } from "@knotwork/topology";

/** The body of faces that are known to form one shell. */
export const lump = (faces: readonly Face[]): SolidBody => ({ kind: "solid", solids: [{ shells: [{ faces }] }] });
