import type { IncomingMessage } from "node:http";
import { KnotworkError } from "@knotwork/core";

/** Refuses what a page of another site has a browser send. Other programs name no origin, and pass. */
export function checkOrigin({ headers }: IncomingMessage, publicOrigin: string | undefined): void {
  const { origin } = headers;
  if (origin === undefined || origin === publicOrigin) return;
  // A page can set neither header, and behind a proxy the scheme is unknown.
  const hosts = [headers.host, headers["x-forwarded-host"]].join().split(",");
  const scheme = /^https?:\/\//.exec(origin)?.[0];
  if (scheme && hosts.some((host) => URL.parse(scheme + host.trim())?.origin === origin)) return;
  throw new KnotworkError(
    "foreign-origin",
    "Pages of another site may not call this server. Behind a proxy, set --public-url.",
  );
}

/** The origin of `--public-url`. */
export function parsePublicUrl(text: string): string {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && url.pathname === "/") return url.origin;
  throw new KnotworkError("invalid-url", "The public URL must be like https://cad.example.com, with no path.");
}
