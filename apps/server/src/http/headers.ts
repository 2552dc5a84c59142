const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self' blob:",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join("; ");

export const SECURITY_HEADERS = {
  "content-security-policy": CONTENT_SECURITY_POLICY,
  "x-content-type-options": "nosniff",
  "referrer-policy": "no-referrer",
  "cross-origin-resource-policy": "same-origin",
  // These two also give the editor a SharedArrayBuffer, through which it can cancel a build.
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

/** At four bytes a character, this and an extension fit the 255 bytes that file systems allow. */
const MAX_STEM_LENGTH = 60;

/** The `Content-Disposition` that saves a download under a part's name, whatever that holds (RFC 6266). */
export function attachment(partName: string, extension: string): string {
  const characters = [...partName.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}/\\:*?"<>|]/gu, "_").replace(/^[.\s]+/, "")];
  const name = `${characters.slice(0, MAX_STEM_LENGTH).join("").trim() || "part"}.${extension}`;
  const ascii = name.replace(/[^\w .()+-]/gu, "_");
  const encoded = encodeURIComponent(name).replace(/['()]/g, (it) => `%${it.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${ascii}"; filename*=UTF-8''${encoded}`;
}
