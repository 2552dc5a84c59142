/** Long enough for the browser to have started the download. */
const URL_LIFETIME_MS = 60_000;

/** The browser makes the name safe for the file system. */
export function download(name: string, contents: Uint8Array | string, type: string): void {
  const href = URL.createObjectURL(new Blob([contents as BlobPart], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME_MS);
}
