import { evaluateExpression, type Part } from "@knotwork/part";

/** Any number that no constant or numeral would give. */
const PROBE = -0.5772;

/** Why a new parameter can't have this name, if it can't. A name is good when an expression reads it back. */
export function faultOfName(name: string, { parameters }: Part): string | undefined {
  if (Object.hasOwn(parameters, name)) return `There is already a parameter called ${name}.`;
  try {
    if (evaluateExpression(name, new Map([[name, PROBE]])) === PROBE) return undefined;
  } catch {
    // The advice below says more than the parser's complaint would.
  }
  return "A name starts with a letter, and has only letters, digits and underscores, such as wall_2.";
}
