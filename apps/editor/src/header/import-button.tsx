import { newFeatureId } from "@knotwork/document";
import { Upload } from "lucide-react";
import type { ReactNode } from "react";
import { importerOf, stemOf, storeFile } from "../api/blobs.ts";
import { chooseFiles, FileDrop } from "../ui/file-drop.tsx";
import { messageOf } from "../ui/text.ts";
import { useKernel, useSession } from "../workspace/context.ts";
import type { Session } from "../workspace/session.ts";

/** Each file becomes a feature, and the view takes in what they add. */
async function importFiles({ access, workspace, camera }: Session, files: readonly File[]): Promise<void> {
  for (const file of files) {
    try {
      workspace.notify(`Uploading ${file.name}…`);
      const args = await storeFile(access.api, access.partId, file);
      workspace.add({ id: newFeatureId(importerOf(file)), op: importerOf(file), name: stemOf(file), args });
      workspace.notify(undefined);
    } catch (error) {
      workspace.notify(`${file.name} wasn't imported. ${messageOf(error)}`);
      return;
    }
  }
  await workspace.kernel.settled();
  camera.fit();
}

export function ImportButton(): ReactNode {
  const session = useSession();
  const readers = useKernel((state) => state.formats).filter(({ reads }) => reads);
  const take = (files: File[]): void => void importFiles(session, files);
  const title = `Add a file to this part: ${readers.map((format) => format.title).join(", ")} or a Knotwork part. Or drop it on the page.`;
  return (
    <>
      <button type="button" className="button" title={title} onClick={() => chooseFiles(take)}>
        <Upload /> Import
      </button>
      <FileDrop hint="Drop to add it to this part" onFiles={take} />
    </>
  );
}
