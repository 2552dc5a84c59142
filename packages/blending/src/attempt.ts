// One attempt at a feature: roll the stripes, close their corners, walk their outline, and rebuild the faces.

import { checkStructure, facesOf, pointAt, type SolidBody } from "@knotwork/topology";
import { assembleSolid, findCrossings } from "@knotwork/trimming";
import type { Chain } from "./chains.ts";
import { closeCorners } from "./corners/corners.ts";
import { requireNothingLost } from "./losses.ts";
import { misfit } from "./misfit.ts";
import type { Border } from "./panels.ts";
import type { Job } from "./ribbons/course.ts";
import { layRails } from "./ribbons/ribbon.ts";
import type { Shape } from "./ribbons/shape.ts";
import { rollStripe } from "./ribbons/stripe.ts";
import { Cutter } from "./surgery/cutter.ts";
import { facesOfPieces } from "./surgery/faces.ts";
import { Obstacles } from "./surgery/obstacles.ts";
import { Outline } from "./surgery/outline.ts";
import { cutIntoPieces } from "./surgery/pieces.ts";
import { selectPieces, withoutSpentSlits } from "./surgery/select.ts";

/** Returns a sound body in which no faces cross, or throws. `tick` is called between the stages. */
export function attemptBlend(
  body: SolidBody,
  blends: ReadonlyMap<Chain, Shape>,
  job: Job,
  tick: () => void,
): SolidBody {
  const { boundary } = job;
  const stripes = [...blends].map(([chain, shape]) => {
    tick();
    return rollStripe(chain, shape, job);
  });
  const closures = closeCorners(stripes, job);
  const obstacles = new Obstacles(stripes, closures, job);
  obstacles.ribbons.forEach(layRails);
  const panels = [...obstacles.ribbons.map(({ panel }) => panel), ...closures.panels];
  tick();
  const cutter = new Cutter(obstacles);
  const outline = new Outline(panels, obstacles, cutter);
  for (const ribbon of obstacles.ribbons) cutter.cutBuriedLoops(ribbon);
  for (const { chain, ribbons } of stripes) {
    const rails = ribbons.flatMap(({ panel }) => panel.borders.filter(({ role }) => role === "rail"));
    if (rails.length > 0 && !rails.some(outline.isWalked))
      throw misfit("it rests on neither of its faces", pointAt(chain.links[0].segment, 0.5));
  }
  for (const { panel } of obstacles.ribbons) {
    const lost = panel.borders.find((border) => border.role === "rail" && !border.start && !outline.isWalked(border));
    if (lost && !cutter.cuts.some(({ left, right }) => left === panel || right === panel))
      throw misfit("it is wider than its face", pointAt(lost, 0));
  }
  const joints = new Set(panels.flatMap(({ borders }) => borders.filter(({ role }) => role === "joint")));
  const borders = [...boundary.borders, ...obstacles.madeExtensions(), ...joints, ...outline.drawn, ...cutter.cuts];
  const verdict = (border: Border): boolean | undefined =>
    border.role === "rail" || border.role === "cut"
      ? true
      : job.shapes.has(border) || cutter.buried.has(border)
        ? false
        : undefined;
  const pieces = withoutSpentSlits(
    selectPieces(cutIntoPieces(borders, [...boundary.spokes.keys()]), verdict),
    obstacles,
  );
  const result = assembleSolid(facesOfPieces([...boundary.panels, ...panels], pieces));
  tick();
  const untouched = new Set(facesOf(body));
  const changed = facesOf(result).filter((face) => !untouched.has(face));
  const fault = checkStructure(result)[0] ?? findCrossings(result, changed)[0];
  const somewhere = pointAt(stripes[0].chain.links[0].segment, 0.5);
  if (fault)
    throw misfit(
      "it would run into another part of the body",
      fault.point ?? (fault.edge ? pointAt(fault.edge, 0.5) : somewhere),
    );
  if (result.solids.length === 0) throw misfit("nothing would be left", somewhere);
  requireNothingLost(body, result, stripes);
  return result;
}
