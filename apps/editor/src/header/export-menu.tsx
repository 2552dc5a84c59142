import { type ExportOptions, type Part, stringifyPart } from "@knotwork/part";
import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useShallow } from "zustand/shallow";
import type { FormatInfo } from "../kernel/protocol.ts";
import { download } from "../ui/download.ts";
import { Menu } from "../ui/menu.tsx";
import { messageOf } from "../ui/text.ts";
import { useKernel, useSession, useWorkspace } from "../workspace/context.ts";
import { rolledBack } from "../workspace/draft.ts";
import { ExportDialog } from "./export-dialog.tsx";
import { scopeOf } from "./export-scope.ts";

const fileName = (part: Part, extension: string): string => `${part.name.trim() || "Part"}.${extension}`;

export function downloadPartFile(part: Part): void {
  download(fileName(part, "json"), stringifyPart(part), "application/json");
}

export function ExportMenu(): ReactNode {
  const { workspace } = useSession();
  const formats = useKernel((state) => state.formats).filter(({ writes }) => writes);
  const selection = useWorkspace((state) => state.selection);
  const scopes = useKernel(useShallow(({ items }) => formats.map((it) => scopeOf(it, selection, items).words)));
  const [detailed, setDetailed] = useState(false);

  async function exportAs(format: FormatInfo, chosen: ExportOptions = {}): Promise<void> {
    const { id, title, extensions, mediaType } = format;
    const { only, settings } = scopeOf(format, selection, workspace.kernel.store.getState().items);
    const options = { ...chosen, only, settings: { ...settings, ...chosen.settings } };
    const part = rolledBack(workspace.editor.part(), workspace.store.getState().rollback);
    try {
      const { bytes, bodies, omitted } = await workspace.kernel.ask("export", part, id, options);
      if (bodies === 0) throw new Error(`No visible body is of a kind that ${title} can hold.`);
      download(fileName(part, extensions[0]), bytes, mediaType);
      const hasErrors = workspace.kernel.store.getState().errors.length > 0;
      if (hasErrors) workspace.notify("The part has errors, so the exported file lacks the features that failed.");
      else if (omitted.length > 0)
        workspace.notify(`The exported file lacks ${omitted.length} of the visible bodies, which ${title} can't hold.`);
    } catch (error) {
      workspace.notify(`Nothing was exported. ${messageOf(error)}`);
    }
  }

  const entries = [
    ...formats.map((it, index) => ({
      label: it.title,
      detail: scopes[index] ?? `.${it.extensions[0]}`,
      run: () => void exportAs(it),
    })),
    { label: "Knotwork part file", detail: ".json", run: () => downloadPartFile(workspace.editor.part()) },
    { label: "With options…", run: () => setDetailed(true) },
  ];
  return (
    <>
      {detailed && <ExportDialog formats={formats} onExport={exportAs} onClose={() => setDetailed(false)} />}
      <Menu entries={entries} align="end">
        <button type="button" className="button">
          <Download /> Export
        </button>
      </Menu>
    </>
  );
}
