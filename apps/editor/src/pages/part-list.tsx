import type { Part } from "@knotwork/part";
import { ChevronDown, Plus, Upload } from "lucide-react";
import { type ReactNode, useState } from "react";
import { hashOf, stemOf, storeFile } from "../api/blobs.ts";
import type { Api, PartSummary } from "../api/client.ts";
import { chooseFiles, FileDrop } from "../ui/file-drop.tsx";
import { Menu } from "../ui/menu.tsx";
import { messageOf } from "../ui/text.ts";
import { useListing } from "../ui/use-listing.ts";
import { BinList } from "./bin-list.tsx";
import { PartCard } from "./part-card.tsx";

const NEW_PART: Part = { format: "knotwork-part", version: 1, name: "Untitled part", parameters: {}, features: [] };

/** A part file becomes that part. Any other file becomes a part that imports it. */
async function partFrom(api: Api, file: File): Promise<{ id: string }> {
  if (/\.json$/i.test(file.name)) return api.createPart(await file.text());
  if (file.size === 0) throw new Error("The file is empty.");
  const name = stemOf(file);
  const args = { blob: await hashOf(new Uint8Array(await file.arrayBuffer())), fileName: file.name };
  const features = [{ id: "import", op: "exchange.import", name, args }];
  const { id } = await api.createPart(JSON.stringify({ ...NEW_PART, name, features }));
  try {
    await storeFile(api, id, file);
    return { id };
  } catch (error) {
    await api.request("DELETE", `parts/${id}`);
    throw error;
  }
}

export function PartList({ api }: { api: Api }): ReactNode {
  const { entries: parts, problem, act } = useListing<PartSummary>(api, "parts");
  const examples = useListing<Part>(api, "examples").entries ?? [];
  const [query, setQuery] = useState("");
  const [inBin, setInBin] = useState(false);
  const matches = (name: string): boolean => name.toLowerCase().includes(query.trim().toLowerCase());
  const found = parts?.filter(({ name }) => matches(name));
  const start = (part: Part): void =>
    void act(async () => location.assign(`/p/${(await api.createPart(JSON.stringify(part))).id}`));
  const bring = (files: File[]): void =>
    void act(async () => {
      for (const file of files) {
        const { id } = await partFrom(api, file).catch((error) => {
          throw new Error(`${file.name} didn't open. ${messageOf(error)}`);
        });
        if (files.length === 1) location.assign(`/p/${id}`);
      }
    });
  const show = (bin: boolean): void => {
    setInBin(bin);
    void act(async () => {});
  };

  return (
    <main className="part-list">
      <div className="part-list-head">
        <h1>
          <button type="button" aria-pressed={!inBin} onClick={() => show(false)}>
            Your parts
          </button>
          <button type="button" aria-pressed={inBin} onClick={() => show(true)}>
            Bin
          </button>
        </h1>
        <input
          type="search"
          aria-label="Search parts"
          placeholder="Search parts"
          onChange={(event) => setQuery(event.target.value)}
        />
        <button
          type="button"
          className="button"
          title="A part file, STEP, a mesh or a drawing. Or drop it on the page."
          onClick={() => chooseFiles(bring)}
        >
          <Upload /> Import
        </button>
        <Menu entries={examples.map((example) => ({ label: example.name, run: () => start(example) }))} align="end">
          <button type="button" className="button" title="Start from a copy of an example">
            Examples <ChevronDown />
          </button>
        </Menu>
        <button type="button" className="button primary" onClick={() => start(NEW_PART)}>
          <Plus /> New part
        </button>
      </div>
      <FileDrop hint="Drop to make a part of it" onFiles={bring} />
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      {inBin && <BinList api={api} matches={matches} />}
      {!inBin && found?.length === 0 && (
        <p className="muted">{query ? "No part has that name." : "No parts yet. Start with New part."}</p>
      )}
      {!inBin && (
        <ul className="part-cards">
          {found?.map((part) => (
            <PartCard key={part.id} api={api} part={part} act={act} />
          ))}
        </ul>
      )}
    </main>
  );
}
