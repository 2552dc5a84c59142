import { Box, Copy, Ellipsis, TextCursorInput, Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Api, PartSummary } from "../api/client.ts";
import { CommitInput } from "../ui/commit-input.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { Menu } from "../ui/menu.tsx";
import { formatDate } from "../ui/text.ts";
import type { Listing } from "../ui/use-listing.ts";

interface Props {
  readonly api: Api;
  readonly part: PartSummary;
  readonly act: Listing<PartSummary>["act"];
}

export function PartCard({ api, part: { id, name, updatedAt, role, owner }, act }: Props): ReactNode {
  const [renaming, setRenaming] = useState(false);
  const call = (method: string, route = "", body?: object): void =>
    void act(() => api.request(method, `parts/${id}${route}`, body && JSON.stringify(body)));
  const entries = [
    { label: "Rename", icon: TextCursorInput, disabled: role === "view", run: () => setRenaming(true) },
    { label: "Duplicate", icon: Copy, run: () => call("POST", "/copies", {}) },
    { label: "Move to the bin", icon: Trash2, disabled: role !== "owner", run: () => call("DELETE") },
  ];
  return (
    <li className="part-card">
      <a href={`/p/${id}`}>
        <Thumbnail api={api} id={id} />
        <strong>{name || "Untitled part"}</strong>
        <small>{role === "owner" ? formatDate(updatedAt) : `${owner} · ${formatDate(updatedAt)}`}</small>
      </a>
      {renaming && (
        <CommitInput
          aria-label="Part name"
          autoFocus
          value={name}
          onCommit={(text) => call("PATCH", "", { name: text })}
          onDone={() => setRenaming(false)}
        />
      )}
      <Menu entries={entries} align="end">
        <IconButton icon={Ellipsis} label={`Actions for ${name}`} />
      </Menu>
    </li>
  );
}

let queue: Promise<unknown> = Promise.resolve();

/** A browser opens few connections to one server, and slow pictures must not take them all. */
function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const turn = queue.then(work);
  queue = turn;
  return turn;
}

/** Asked for only when it comes into sight, since the server may have to build the part to draw it. */
function Thumbnail({ api, id }: { api: Api; id: string }): ReactNode {
  const frame = useRef<HTMLSpanElement>(null);
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const observer = new IntersectionObserver(async (sightings) => {
      if (!sightings.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      // A part that can't be drawn keeps the plain icon, and says why when it is opened.
      const bytes = await inTurn(() => api.bytes(`parts/${id}/thumbnail.png`).catch(() => undefined));
      if (bytes) setUrl(URL.createObjectURL(new Blob([bytes], { type: "image/png" })));
    });
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, [api, id]);
  useEffect(() => () => URL.revokeObjectURL(url ?? ""), [url]);
  return (
    <span ref={frame} className="thumbnail">
      {url ? <img src={url} alt="" /> : <Box />}
    </span>
  );
}
