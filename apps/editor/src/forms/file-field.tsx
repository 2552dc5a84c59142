import { FileUp } from "lucide-react";
import type { ReactNode } from "react";
import { storeFile } from "../api/blobs.ts";
import { chooseFiles } from "../ui/file-drop.tsx";
import { messageOf } from "../ui/text.ts";
import { useSession, useWorkspace } from "../workspace/context.ts";
import type { FieldProps } from "./field-props.ts";
import { type Args, asRecord, getAt, setAt } from "./values.ts";

/** Uploads a file, and sets both its hash and the file name beside that. */
export function FileField({ path, label, value }: FieldProps<"file">): ReactNode {
  const { workspace, access } = useSession();
  const group = path.slice(0, -1);
  const name = useWorkspace(({ draft }) => getAt(draft?.feature.args, [...group, "fileName"]));
  async function upload(file: File): Promise<void> {
    const opened = workspace.store.getState().draft?.feature.id;
    try {
      const stored = await storeFile(access.api, access.partId, file);
      const { id, args } = workspace.store.getState().draft?.feature ?? {};
      const { file: _path, ...others } = asRecord(getAt(args, group));
      if (id === opened) workspace.setArgs(setAt(args, group, { ...others, ...stored }) as Args);
    } catch (error) {
      workspace.notify(`${file.name} wasn't uploaded. ${messageOf(error)}`);
    }
  }
  return (
    <button
      type="button"
      className="button file"
      aria-label={`Choose ${label}`}
      onClick={() => chooseFiles(([file]) => void upload(file), false)}
    >
      <FileUp /> <span className="file-name">{value ? String(name ?? "Replace the file…") : "Choose a file…"}</span>
    </button>
  );
}
