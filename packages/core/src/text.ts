// Text as people save it.

/** UTF-8 or UTF-16, with or without a byte order mark, which is dropped; failing those, Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  // Our formats start with an ASCII character, so a zero byte gives UTF-16 away.
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
