// A file's bytes without their line breaks, which ISO 10303-21 ignores even inside a string or a number.

const [LINE_FEED, RETURN] = [10, 13];

export class Source {
  readonly bytes: Uint8Array;
  readonly #saved: Uint8Array;

  constructor(file: Uint8Array) {
    const saved = withoutMark(file);
    const bytes = new Uint8Array(saved.length);
    let size = 0;
    for (let i = 0; i < saved.length; i++) {
      const byte = saved[i];
      if (byte !== LINE_FEED && byte !== RETURN) bytes[size++] = byte;
    }
    this.bytes = bytes.subarray(0, size);
    this.#saved = saved;
  }

  /** The line of the saved file on which `bytes[offset]` stood, or else its last byte. */
  lineAt(offset: number): number {
    const saved = this.#saved;
    let line = 1;
    for (let i = 0, left = Math.min(offset, this.bytes.length - 1); i < saved.length; i++) {
      if (saved[i] === LINE_FEED) line++;
      else if (saved[i] === RETURN) line += saved[i + 1] === LINE_FEED ? 0 : 1;
      else if (left-- <= 0) break;
    }
    return line;
  }
}

/** Drops a byte-order mark, and turns UTF-16 into UTF-8. */
export function withoutMark(bytes: Uint8Array): Uint8Array {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return bytes.subarray(3);
  const mark = (bytes[0] << 8) | bytes[1];
  if (mark !== 0xfffe && mark !== 0xfeff) return bytes;
  return new TextEncoder().encode(new TextDecoder(mark === 0xfffe ? "utf-16le" : "utf-16be").decode(bytes));
}
