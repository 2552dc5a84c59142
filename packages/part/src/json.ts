// JSON as people save it.
import { KnotworkError } from "@knotwork/core";
import { printParseErrorCode, visit } from "jsonc-parser";
import { messageOf, quote } from "./wording.ts";

/** Throws `malformed-json` with the line and column of the first fault. */
export function parseJson(source: string): unknown {
  const text = source.replace(/^\uFEFF+/, "");
  if (text.trim() === "") throw new KnotworkError("malformed-json", "The file is empty. A part file holds JSON.");
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new KnotworkError("malformed-json", `Malformed JSON${locateFault(text) ?? `: ${messageOf(error)}`}.`);
  }
}

const CAUSES: Readonly<Record<string, string>> = {
  PropertyNameExpected: "expected a name in double quotes (no comma may follow the last entry)",
  ValueExpected: "expected a value (no comma may follow the last entry)",
  ColonExpected: "expected a colon",
  CommaExpected: "expected a comma",
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: "expected the file to end, as it holds one part",
  InvalidCommentToken: "JSON has no comments",
  UnexpectedEndOfString: "a closing quote is missing",
  UnexpectedEndOfNumber: "a number is incomplete",
  InvalidEscapeCharacter: "a backslash must be written twice",
  InvalidCharacter: "text can't hold a raw tab or control character",
};

/** Engines word their faults differently and often give no place, so a second parser finds it. */
function locateFault(text: string): string | undefined {
  let fault: string | undefined;
  try {
    const onError = (code: number, offset: number, length: number, line: number, column: number): never => {
      const cause = CAUSES[printParseErrorCode(code)] ?? "expected a number, or text in straight double quotes";
      const found = offset < text.length ? quote(text.slice(offset, offset + length)) : "the end of the file";
      fault = ` at line ${line + 1}, column ${column + 1}: ${cause}; found ${found}`;
      throw new SyntaxError(fault);
    };
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // Either the first fault, or nesting too deep for the parser.
  }
  return fault;
}

export function nestsDeeperThan(value: unknown, limit: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return limit === 0 || Object.values(value).some((child) => nestsDeeperThan(child, limit - 1));
}
