import type { ExportOptions } from "@knotwork/part";
import { type ReactNode, useState } from "react";
import { FieldView } from "../forms/field-view.tsx";
import { readFields } from "../forms/fields.ts";
import { type Args, asRecord } from "../forms/values.ts";
import type { FormatInfo } from "../kernel/protocol.ts";
import { Modal } from "../ui/modal.tsx";

interface Props {
  readonly formats: readonly FormatInfo[];
  onExport(format: FormatInfo, options: ExportOptions): Promise<void>;
  onClose(): void;
}

/** The format's own settings, as a form made from their schema. A face is given by selecting it. */
export function ExportDialog({ formats, onExport, onClose }: Props): ReactNode {
  const [format, setFormat] = useState(formats[0]);
  const [settings, setSettings] = useState<Args>({});
  const { face: _, ...properties } = format.settings?.properties ?? {};
  const submit = (form: FormData): void => {
    void onExport(format, { settings, tolerance: Number(form.get("tolerance")) || undefined });
    onClose();
  };
  return (
    <Modal label="Export" className="sheet" onClose={onClose}>
      <form action={submit}>
        <h2>Export</h2>
        <label className="field" data-inline>
          <span className="field-label">Format</span>
          <select
            onChange={({ target }) => {
              setFormat(formats[target.selectedIndex]);
              setSettings({});
            }}
          >
            {formats.map(({ id, title }) => (
              <option key={id}>{title}</option>
            ))}
          </select>
        </label>
        {format.holds.includes("mesh") && (
          <label className="field" data-inline title="How far a mesh may be from the exact shape">
            <span className="field-label">Tolerance, mm</span>
            <input name="tolerance" type="number" min={0.0001} step="any" placeholder="Automatic" />
          </label>
        )}
        <FieldView
          field={readFields({ ...format.settings, type: "object", properties })}
          value={settings}
          path={[]}
          label="Settings"
          onChange={(value) => setSettings(asRecord(value))}
        />
        <footer>
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" className="button primary">
            Download
          </button>
        </footer>
      </form>
    </Modal>
  );
}
