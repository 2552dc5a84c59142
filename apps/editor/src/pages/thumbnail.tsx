import { Box } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Api } from "../api/client.ts";

/** The pictures that are in sight and not yet asked for, by their frames. */
const waiting = new Map<Element, () => Promise<void>>();
let busy = false;

/** One at a time, from the top: a browser opens few connections to a server, and slow pictures must not take them all. */
async function loadWaiting(): Promise<void> {
  if (busy) return;
  busy = true;
  await new Promise((resolve) => setTimeout(resolve));
  while (waiting.size > 0) {
    const [frame, load] = [...waiting].reduce((a, b) =>
      a[0].compareDocumentPosition(b[0]) & Node.DOCUMENT_POSITION_FOLLOWING ? a : b,
    );
    waiting.delete(frame);
    await load();
  }
  busy = false;
}

/** Asked for only when it comes into sight, since the server may have to build the part to draw it. */
export function Thumbnail({ api, id }: { api: Api; id: string }): ReactNode {
  const frame = useRef<HTMLSpanElement>(null);
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const element = frame.current;
    if (!element) return undefined;
    const observer = new IntersectionObserver((sightings) => {
      if (!sightings.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      waiting.set(element, async () => {
        // A part that can't be drawn keeps the plain icon, and says why when it is opened.
        const bytes = await api.bytes(`parts/${id}/thumbnail.png`).catch(() => undefined);
        if (bytes) setUrl(URL.createObjectURL(new Blob([bytes], { type: "image/png" })));
      });
      void loadWaiting();
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      waiting.delete(element);
    };
  }, [api, id]);
  useEffect(() => () => URL.revokeObjectURL(url ?? ""), [url]);
  return (
    <span ref={frame} className="thumbnail">
      {url ? <img src={url} alt="" /> : <Box />}
    </span>
  );
}
