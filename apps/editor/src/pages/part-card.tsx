import { Copy, Ellipsis, TextCursorInput, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Api, PartSummary } from "../api/client.ts";
import { CommitInput } from "../ui/commit-input.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { Menu } from "../ui/menu.tsx";
import { formatDate } from "../ui/text.ts";
import type { Listing } from "../ui/use-listing.ts";
import { Thumbnail } from "./thumbnail.tsx";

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
