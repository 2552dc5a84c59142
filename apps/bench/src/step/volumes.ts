import { type Body, massProperties } from "@knotwork/topology";

export const totalVolume = (bodies: readonly { body: Body }[]): number =>
  bodies.reduce((sum, { body }) => sum + massProperties(body).volume, 0);

/** `tolerance` is relative. */
export function checkVolume(reader: string, found: number, wanted: number, tolerance: number): void {
  if (!(Math.abs(found / wanted - 1) <= tolerance))
    throw new Error(`${reader} finds a volume of ${found}, not ${wanted}`);
}
