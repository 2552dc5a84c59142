// Expressions such as `width / 8 + 0.5 in`, compiled to steps for a stack.
import { KnotworkError } from "@knotwork/core";
import { FUNCTIONS, type MathFunction, OPERATORS, UNITS } from "./functions.ts";
import { didYouMean, quote } from "./wording.ts";

const MAX_LENGTH = 10_000;
const MAX_DEPTH = 100;
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{L}_][\p{L}\p{M}\p{N}_]*|\S/giu;
const NUMBER = /^\.?\d/;
const NAME = /^[\p{L}_]/u;
/** Signs that arrive with text pasted from a document. */
const TYPOGRAPHIC_SIGNS: Readonly<Record<string, string>> = { "−": "-", "–": "-", "×": "*", "÷": "/" };

/** Pushes a number, pushes a parameter's value, or replaces the top `count` values by a result. */
type Step = number | string | { readonly name: string; readonly count: number; readonly apply: MathFunction["apply"] };

export interface Expression {
  readonly text: string;
  readonly steps: readonly Step[];
}

class Parser {
  readonly #text: string;
  readonly #tokens: RegExpExecArray[];
  readonly #steps: Step[] = [];
  #next = 0;
  #depth = 0;

  constructor(text: string) {
    this.#text = text;
    this.#tokens = [...text.replace(/[−–×÷]/g, (sign) => TYPOGRAPHIC_SIGNS[sign]).matchAll(TOKEN)];
  }

  parse(): Step[] {
    this.#sum();
    if (this.#peek() === ",") this.#expected("an operator (decimals take a point, as in 1.5)");
    if (this.#peek() !== "") this.#expected(`an operator or a unit (${Object.keys(UNITS).join(", ")})`);
    return this.#steps;
  }

  #peek(ahead = 0): string {
    return this.#tokens[this.#next + ahead]?.[0] ?? "";
  }

  #take(...wanted: string[]): string | undefined {
    return wanted.includes(this.#peek()) ? this.#tokens[this.#next++][0] : undefined;
  }

  #refuse(cause: string): never {
    throw new KnotworkError("bad-expression", `In ${quote(this.#text)}: ${cause}`);
  }

  #expected(what: string): never {
    const token = this.#tokens[this.#next];
    this.#refuse(
      `expected ${what} ${token ? `at character ${token.index + 1}, not ${quote(token[0])}` : "at the end"}.`,
    );
  }

  #operate(name: string): void {
    this.#steps.push({ name, count: 2, apply: OPERATORS[name] });
  }

  #sum(): void {
    this.#product();
    for (let sign = this.#take("+", "-"); sign; sign = this.#take("+", "-")) {
      this.#product();
      this.#operate(sign);
    }
  }

  #product(): void {
    this.#power();
    for (let sign = this.#take("*", "/"); sign; sign = this.#take("*", "/")) {
      if (sign === "/") this.#refuseFractionOfUnit();
      this.#power();
      this.#operate(sign);
    }
  }

  /** By precedence `1/2 in` is 1 / 50.8, which is never what its author meant. */
  #refuseFractionOfUnit(): void {
    const [above, below, unit] = [this.#peek(-2), this.#peek(), this.#peek(1)];
    if (NUMBER.test(above) && NUMBER.test(below) && Object.hasOwn(UNITS, unit)) {
      this.#refuse(`write (${above}/${below}) ${unit} or ${above}/(${below} ${unit}), whichever you mean.`);
    }
  }

  #power(): void {
    if (++this.#depth > MAX_DEPTH) this.#refuse(`it nests deeper than ${MAX_DEPTH} levels. Use parameters.`);
    const sign = this.#take("+", "-");
    if (sign) this.#steps.push(0);
    else this.#quantity();
    const operator = sign ?? this.#take("^");
    if (operator) {
      this.#power();
      this.#operate(operator);
    }
    this.#depth--;
  }

  #quantity(): void {
    this.#atom();
    if (!Object.hasOwn(UNITS, this.#peek())) return;
    this.#steps.push(UNITS[this.#peek()]);
    this.#next++;
    this.#operate("*");
  }

  #atom(): void {
    const token = this.#peek();
    if (token !== "(" && !NUMBER.test(token) && !NAME.test(token)) this.#expected("a number or a name");
    this.#next++;
    if (token === "(") {
      this.#sum();
      if (!this.#take(")")) this.#expected('")"');
    } else if (NUMBER.test(token)) {
      if (!Number.isFinite(Number(token))) this.#refuse(`${quote(token)} is too large.`);
      this.#steps.push(Number(token));
    } else if (this.#take("(")) this.#call(token);
    else this.#steps.push(token);
  }

  #call(name: string): void {
    if (!Object.hasOwn(FUNCTIONS, name)) {
      this.#refuse(`there is no function ${quote(name)}.${didYouMean(name, Object.keys(FUNCTIONS))}`);
    }
    let count = 0;
    do {
      this.#sum();
      count++;
    } while (this.#take(","));
    if (!this.#take(")")) this.#expected('")"');
    const { arity = count, apply } = FUNCTIONS[name];
    if (count !== arity)
      this.#refuse(`${name} takes ${arity === 1 ? "1 argument" : `${arity} arguments`}, not ${count}.`);
    this.#steps.push({ name, count, apply });
  }
}

export function parseExpression(text: string): Expression {
  if (text.length > MAX_LENGTH) {
    throw new KnotworkError("bad-expression", `An expression may hold ${MAX_LENGTH} characters. Use parameters.`);
  }
  return { text, steps: new Parser(text).parse() };
}

export const namesIn = (expression: Expression): string[] =>
  expression.steps.filter((step) => typeof step === "string");

/** The parameters as an expression sees them: those with a value, and those whose own expression failed. */
export interface Scope {
  readonly values: ReadonlyMap<string, number>;
  readonly errors?: ReadonlyMap<string, KnotworkError>;
}

function lookUp(name: string, { values, errors }: Scope): number {
  const value = values.get(name);
  if (value !== undefined) return value;
  if (errors?.has(name))
    throw new KnotworkError("bad-parameter", `Parameter ${quote(name)} has an error. Mend that first.`);
  if (name === "pi") return Math.PI;
  throw new KnotworkError(
    "unknown-parameter",
    `There is no parameter ${quote(name)}.${didYouMean(name, values.keys())}`,
  );
}

export function runExpression({ text, steps }: Expression, scope: Scope): number {
  const stack: number[] = [];
  for (const step of steps) {
    if (typeof step !== "object") {
      stack.push(typeof step === "number" ? step : lookUp(step, scope));
      continue;
    }
    const operands = stack.splice(-step.count);
    const result = step.apply(...operands);
    if (!Number.isFinite(result)) {
      const fault = step.name in OPERATORS ? operands.join(` ${step.name} `) : `${step.name}(${operands.join(", ")})`;
      throw new KnotworkError("bad-expression", `In ${quote(text)}: ${fault} has no finite value.`);
    }
    stack.push(result);
  }
  return stack[0] + 0; // never −0
}

/** A finite number, in millimetres or degrees. Throws `bad-expression` or `unknown-parameter`. */
export function evaluateExpression(text: string, values: ReadonlyMap<string, number>): number {
  return runExpression(parseExpression(text), { values });
}
