// Cuts every solid of STEP files through its centroid, and checks the halves: node halves.js INDEX.json [PATTERN]
// The index lists `{ file, tolerance }`, with each file's path from the index and the tolerance of its volumes.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { intersect, subtract } from "@knotwork/booleans";
import { isKnotworkError } from "@knotwork/core/errors";
import { readStep } from "@knotwork/exchange";
import { boxDiagonal, frameOf, type Vec3 } from "@knotwork/math";
import { makeBox } from "@knotwork/solids";
import { bodyBox, enclosedBy, facesOf, massProperties, type SolidBody, transformBody } from "@knotwork/topology";
import { findFaults } from "@knotwork/trimming";

/** Planes of symmetry run along edges and seams, and the last plane along none. */
const NORMALS: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [1, 2, 3],
];

/**
 * By what share of the solid's volume the halves miss it: as each is reported, and with all three measured about one
 * point, so that gaps between faces leak alike. Throws if a half is invalid.
 */
function missOfHalves(solid: SolidBody, normal: Vec3): number[] {
  const { centroid } = massProperties(solid);
  const reach = 2 * boxDiagonal(bodyBox(solid));
  const block = makeBox({ origin: [-reach, -reach, 0], size: [2 * reach, 2 * reach, reach] });
  const above = transformBody(block, frameOf(centroid, normal));
  const halves = [intersect(solid, [above]), subtract(solid, [above])];
  const [fault] = halves.flatMap((half) => findFaults(half));
  if (fault) throw new Error(`a half is invalid: ${fault.message}`);
  if (halves.some(({ solids }) => solids.length === 0)) throw new Error("a half is empty");
  return [undefined, centroid].map((about) => {
    const [whole, first, second] = [solid, ...halves].map((body) => enclosedBy(facesOf(body), about).volume);
    return Math.abs((first + second) / whole - 1);
  });
}

const [index, pattern = ""] = process.argv.slice(2);
const entries: { file: string; tolerance: number }[] = JSON.parse(readFileSync(index, "utf8"));
const counts = { right: 0, leaking: 0, refused: 0, wrong: 0 };
for (const { file, tolerance } of entries.filter((entry) => new RegExp(pattern).test(entry.file))) {
  const bodies = readStep(readFileSync(join(dirname(index), file)));
  let widest = 0;
  for (const [place, { body }] of bodies.entries()) {
    if (body.kind !== "solid") continue;
    for (const normal of NORMALS) {
      try {
        const [miss, missAboutOne] = missOfHalves(body, normal);
        widest = Math.max(widest, miss);
        if (!(missAboutOne <= tolerance)) throw new Error(`the halves miss its volume by ${miss.toPrecision(2)}`);
        counts[miss <= tolerance ? "right" : "leaking"]++;
      } catch (error) {
        const verdict = isKnotworkError(error) ? "refused" : "wrong";
        counts[verdict]++;
        console.log(`  ${verdict}: body ${place + 1} across ${normal}: ${(error as Error).message}`);
      }
    }
  }
  console.log(`${file}: within ${widest.toPrecision(2)}`);
}
console.log(
  `${counts.right} cuts right, ${counts.leaking} right only about one point, ${counts.refused} refused, ${counts.wrong} wrong`,
);
if (counts.wrong > 0 || counts.refused + counts.leaking > counts.right / 9) process.exitCode = 1;
