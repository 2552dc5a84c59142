import { type Frame, negate } from "@knotwork/math";
import type { Face, SolidBody } from "@knotwork/topology";

/** The body of faces that are known to form one shell. */
export const lump = (faces: readonly Face[]): SolidBody => ({ kind: "solid", solids: [{ shells: [{ faces }] }] });

/** The frame turned half round its x axis, as a bottom face needs. */
export const turnedOver = ({ origin, x, y, z }: Frame): Frame => ({ origin, x, y: negate(y), z: negate(z) });
