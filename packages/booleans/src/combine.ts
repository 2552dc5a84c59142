// The set operation on two solids: imprint, classify, keep what the rule says, and assemble.
import { isKnotworkError, type Progress, stageOf } from "@knotwork/core/errors";
import { alterFace, type Face, facesOf, type SolidBody, turnOver } from "@knotwork/topology";
import { assembleSolid, classifyFaces, confirmResult, imprint, type Position, windowOn } from "@knotwork/trimming";

/** Which faces bound the result. Where both operands have one, the target's is kept. */
export interface Rule {
  readonly target: readonly Position[];
  readonly tool: Position;
  readonly flipsTool: boolean;
}

export const UNION: Rule = { target: ["outside", "on-same"], tool: "outside", flipsTool: false };
export const INTERSECTION: Rule = { target: ["inside", "on-same"], tool: "inside", flipsTool: false };
export const DIFFERENCE: Rule = { target: ["outside", "on-opposite"], tool: "inside", flipsTool: true };

export function combine(target: SolidBody, tool: SolidBody, rule: Rule, progress?: Progress): SolidBody {
  const [targetFaces, toolFaces] = [facesOf(target), facesOf(tool)];
  const window = rule.target.includes("outside") ? windowOn(target, toolFaces) : undefined;
  const confirming = stageOf(progress, 0.9, 1);
  try {
    const result = window?.close(keptFaces(window.faces, toolFaces, rule, progress, targetFaces), confirming);
    if (result) return result;
  } catch (error) {
    // A refusal that is real will come again.
    if (!isKnotworkError(error) || error.code === "cancelled") throw error;
  }
  const result = assembleSolid(keptFaces(targetFaces, toolFaces, rule, progress));
  return confirmResult(result, [...targetFaces, ...toolFaces], confirming);
}

function keptFaces(
  target: readonly Face[],
  tool: readonly Face[],
  rule: Rule,
  progress?: Progress,
  whole?: readonly Face[],
): Face[] {
  const imprinted = imprint(target, tool, stageOf(progress, 0, 0.65));
  const { a, b } = classifyFaces(imprinted, stageOf(progress, 0.65, 0.8), whole);
  const kept: Face[] = [];
  for (const { face, position, twin } of a) {
    if (!rule.target.includes(position)) continue;
    kept.push(twin ? alterFace(face, { names: [...new Set([...face.names, ...twin.names])] }) : face);
  }
  for (const { face, position } of b) {
    if (position === rule.tool) kept.push(rule.flipsTool ? turnOver(face) : face);
  }
  return kept;
}
