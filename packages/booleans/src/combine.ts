// The set operation on two solids: imprint, classify, keep what the rule says, and assemble.
import { type Progress, stageOf } from "@knotwork/core/errors";
import { alterFace, type Face, facesOf, type SolidBody, turnOver } from "@knotwork/topology";
import { assembleSolid, classifyFaces, confirmResult, imprint, type Position } from "@knotwork/trimming";
import { combineLocally } from "./local.ts";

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
  const apply = (body: SolidBody): SolidBody => combineWhole(body, tool, rule, progress);
  return (rule.target.includes("outside") && combineLocally(target, tool, apply)) || apply(target);
}

function combineWhole(target: SolidBody, tool: SolidBody, rule: Rule, progress?: Progress): SolidBody {
  const [targetFaces, toolFaces] = [facesOf(target), facesOf(tool)];
  const { a, b } = classifyFaces(
    imprint(targetFaces, toolFaces, stageOf(progress, 0, 0.65)),
    stageOf(progress, 0.65, 0.8),
  );
  const kept: Face[] = [];
  for (const { face, position, twin } of a) {
    if (!rule.target.includes(position)) continue;
    kept.push(twin ? alterFace(face, { names: [...new Set([...face.names, ...twin.names])] }) : face);
  }
  for (const { face, position } of b) {
    if (position === rule.tool) kept.push(rule.flipsTool ? turnOver(face) : face);
  }
  return confirmResult(assembleSolid(kept), [...targetFaces, ...toolFaces], stageOf(progress, 0.9, 1));
}
