import type { Part } from "@knotwork/part";
import { Box, FolderOpen, Plus } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import type { Api, PartSummary } from "../api/client.ts";
import { formatDate, messageOf } from "../ui/text.ts";

const NEW_PART: Part = { format: "knotwork-part", version: 1, name: "Untitled part", parameters: {}, features: [] };

export function PartList({ api, parts }: { api: Api; parts: readonly PartSummary[] }): ReactNode {
  const [query, setQuery] = useState("");
  const [problem, setProblem] = useState<string>();
  const chooser = useRef<HTMLInputElement>(null);
  const matches = parts.filter(({ name }) => name.toLowerCase().includes(query.trim().toLowerCase()));

  async function create(file?: File): Promise<void> {
    try {
      const { id } = await api.createPart(file ? await file.text() : JSON.stringify(NEW_PART));
      location.assign(`/p/${id}`);
    } catch (error) {
      setProblem(`${file ? `${file.name} didn't open.` : "The part wasn't made."} ${messageOf(error)}`);
    }
  }

  return (
    <main className="part-list">
      <div className="part-list-head">
        <h1>Your parts</h1>
        <input
          type="search"
          aria-label="Search parts"
          placeholder="Search parts"
          onChange={(event) => setQuery(event.target.value)}
        />
        <button type="button" className="button" onClick={() => chooser.current?.click()}>
          <FolderOpen /> Open a part file
        </button>
        <button type="button" className="button primary" onClick={() => void create()}>
          <Plus /> New part
        </button>
        <input
          ref={chooser}
          type="file"
          accept=".json,application/json"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) void create(target.files[0]);
            target.value = "";
          }}
        />
      </div>
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      {matches.length === 0 && (
        <p className="muted">{query ? "No part has that name." : "No parts yet. Start with New part."}</p>
      )}
      <ul className="part-cards">
        {matches.map(({ id, name, updatedAt }) => (
          <li key={id}>
            <a className="part-card" href={`/p/${id}`}>
              <span className="part-card-icon">
                <Box />
              </span>
              <strong>{name || "Untitled part"}</strong>
              <small>Changed {formatDate(updatedAt)}</small>
            </a>
          </li>
        ))}
      </ul>
    </main>
  );
}
