// Strings of ISO 10303-21, which spell everything but printable ASCII as escapes.

const ESCAPE =
  /''|\\\\|\\X2\\((?:[\dA-F]{4})*)\\X0\\|\\X4\\((?:[\dA-F]{8})*)\\X0\\|\\X\\([\dA-F]{2})|\\S\\(''|.)|\\P([A-I])\\/gi;

/** The text between a string's quotes. */
export function decodeText(bytes: Uint8Array): string {
  let page = 1;
  const replace = (match: string, utf16?: string, utf32?: string, latin?: string, shifted?: string, part?: string) => {
    if (utf16 !== undefined) return utf16.replace(/.{4}/g, character);
    if (utf32 !== undefined) return utf32.replace(/.{8}/g, character);
    if (latin) return character(latin);
    if (shifted) return new TextDecoder(`iso-8859-${page}`).decode(Uint8Array.of(shifted.charCodeAt(0) + 128));
    if (!part) return match[0];
    page = Number.parseInt(part, 36) - 9;
    return "";
  };
  return decodeRaw(bytes).replace(ESCAPE, replace);
}

function character(hex: string): string {
  const code = Number.parseInt(hex, 16);
  return String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
}

/** Exporters also write raw bytes, and never say in which encoding. */
function decodeRaw(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const japanese = new TextDecoder("shift_jis").decode(bytes);
    const isJapanese = /[\u3040-\u30ff]/.test(japanese) && !japanese.includes("\ufffd");
    return isJapanese ? japanese : new TextDecoder("windows-1252").decode(bytes);
  }
}

/** Any text as a quoted string of printable ASCII. */
export function encodeText(text: string): string {
  const hex = (run: string, digits: number): string =>
    [...run].map((it) => (it.codePointAt(0) as number).toString(16).toUpperCase().padStart(digits, "0")).join("");
  const escaped = text
    .replace(/['\\]/g, "$&$&")
    .replace(/([\u{10000}-\u{10ffff}]+)|[^ -~\u{10000}-\u{10ffff}]+/gu, (run, astral?: string) =>
      astral ? `\\X4\\${hex(run, 8)}\\X0\\` : `\\X2\\${hex(run, 4)}\\X0\\`,
    );
  return `'${escaped}'`;
}
