import { type ReactNode, useEffect, useState } from "react";

/** Takes files that are dropped anywhere on the page. */
export function FileDrop({ hint, onFiles }: { hint: string; onFiles(files: File[]): void }): ReactNode {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listeners = new AbortController();
    const listen = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(event.type === "dragover");
      if (event.type === "drop") onFiles([...event.dataTransfer.files]);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) addEventListener(type, listen, listeners);
    return () => listeners.abort();
  }, [onFiles]);
  return over && <div className="drop-hint">{hint}</div>;
}

/** Opens the browser's file chooser. It must be called from a click. */
export function chooseFiles(onFiles: (files: File[]) => void, multiple = true): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple });
  input.onchange = () => onFiles([...(input.files ?? [])]);
  input.click();
}
