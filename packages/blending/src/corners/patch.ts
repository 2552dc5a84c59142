import { misfit } from "../misfit.ts";
import type { Panel } from "../panels.ts";
import type { Corner } from "./corner.ts";

export function patchCorner({ vertex }: Corner, _setback: number): Panel[] {
  throw misfit("no ball closes its corner", vertex.point);
}
