// From a feature's arguments as written to the values that its operation takes.
import { isKnotworkError, isRecord, KnotworkError, type Operation, type z } from "@knotwork/core";
import { parseExpression, runExpression, type Scope } from "./expression.ts";
import { MAX_NESTING } from "./part.ts";
import type { Shapes } from "./schema.ts";
import { didYouMean, pathText, quote } from "./wording.ts";

type Issue = z.core.$ZodIssue;

/** Replaces each expression by its value. */
export function evaluateArguments(args: unknown, shapes: Shapes, scope: Scope): unknown {
  const path: (string | number)[] = [];

  function evaluateChild(parent: Shapes, key: string | number, value: unknown): unknown {
    // Adding zero turns −0 into 0, which the cache takes it for.
    if (typeof value === "number") return value + 0;
    if (path.push(key) > MAX_NESTING) throw new KnotworkError("invalid-argument", "The value nests too deeply.");
    const result = evaluate(value, parent.child(key));
    path.pop();
    return result;
  }

  function evaluate(value: unknown, here: Shapes): unknown {
    if (typeof value === "string")
      return here.readsAsExpression(value) ? runExpression(parseExpression(value), scope) : value;
    if (Array.isArray(value)) return value.map((item, index) => evaluateChild(here, index, item));
    if (!isRecord(value)) return value;
    const variant = here.matching(value);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, evaluateChild(variant, key, item)]));
  }

  try {
    return evaluate(args, shapes);
  } catch (error) {
    if (!isKnotworkError(error)) throw error;
    const argument = pathText(path);
    throw new KnotworkError(error.code, `${argument}: ${error.message}`, { argument });
  }
}

/** Fills in defaults, or throws an error that names the argument at fault. */
export function checkArguments(operation: Pick<Operation, "id" | "args">, args: unknown, shapes: Shapes): unknown {
  const result = operation.args.safeParse(args);
  if (result.success) return result.data;
  const issue = rootCause(result.error.issues);
  let value = args;
  let here = shapes;
  for (const key of issue.path as (string | number)[]) {
    here = (isRecord(value) ? here.matching(value) : here).child(key);
    value = typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined;
  }
  if (issue.code === "unrecognized_keys") {
    const [key] = issue.keys;
    const known = (isRecord(value) ? here.matching(value) : here).keys;
    const argument = pathText([...issue.path, key]);
    const advice = didYouMean(key, known) || ` Choose from ${[...known].join(", ")}.`;
    throw new KnotworkError("unknown-argument", `${operation.id} has no argument ${quote(argument)}.${advice}`, {
      argument,
    });
  }
  const argument = pathText(issue.path);
  throw new KnotworkError("invalid-argument", `${argument || "args"}${complaint(issue, value)}`, { argument });
}

/** An unknown key explains a missing one, and a union's fault is that of the branch that came closest. */
function rootCause(issues: readonly Issue[]): Issue {
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  if (issue.code !== "invalid_union") return issue;
  const wrongShape = ({ code, path }: Issue): boolean =>
    path.length === 0 && (code === "invalid_type" || code === "invalid_value");
  const [closest] = issue.errors.filter((branch) => !branch.some(wrongShape)).sort((a, b) => a.length - b.length);
  if (!closest) return issue;
  const cause = rootCause(closest);
  return { ...cause, path: [...issue.path, ...cause.path] };
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  number: "a number",
  int: "a whole number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "an object",
  record: "an object",
};

function wanted(issue: Issue): string | undefined {
  if (issue.code === "invalid_type") return TYPE_NAMES[issue.expected] ?? issue.expected;
  if (issue.code === "invalid_value") return issue.values.map(quote).join(" or ");
  if (issue.code === "invalid_union") {
    const choices = "options" in issue ? issue.options?.map(quote) : issue.errors.map(([first]) => wanted(first));
    return [...new Set(choices)].join(" or ") || undefined;
  }
  if (issue.code !== "too_small" && issue.code !== "too_big") return undefined;
  const [open, closed, limit] =
    issue.code === "too_small" ? ["greater than", "at least", issue.minimum] : ["less than", "at most", issue.maximum];
  if (issue.origin === "array") return `a list of ${issue.exact ? "exactly" : closed} ${limit}`;
  if (issue.origin === "string") return `text of length ${closed} ${limit}`;
  return `${issue.inclusive ? closed : open} ${limit}`;
}

function complaint(issue: Issue, value: unknown): string {
  const rule = wanted(issue);
  if (!rule) return `: ${issue.message.replace(/\.$/, "")}.`;
  return value === undefined ? ` is missing. It must be ${rule}.` : ` must be ${rule}, not ${quote(value)}.`;
}
