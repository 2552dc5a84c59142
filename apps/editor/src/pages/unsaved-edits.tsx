// Edits that this browser holds, and that the server will no longer take.
import { PartEditor } from "@knotwork/document";
import { type ReactNode, useState } from "react";
import { Doc } from "yjs";
import { downloadPartFile } from "../header/export-menu.tsx";
import { LocalCopy } from "../offline/local-copy.ts";
import { MessagePage } from "./message-page.tsx";

export function UnsavedEditActions({ editor, copy }: { editor: PartEditor; copy?: LocalCopy }): ReactNode {
  return (
    <>
      <button type="button" className="button primary" onClick={() => downloadPartFile(editor.part())}>
        Download the part with your unsaved edits
      </button>
      <button
        type="button"
        className="button danger"
        onClick={() => void copy?.discard().then(() => location.reload())}
      >
        Discard my unsaved edits
      </button>
    </>
  );
}

/** For someone who may not edit the part. `viewer` opens it, if they may still see it. */
export async function openStrandedPage(partId: string, viewer: (() => ReactNode) | undefined): Promise<ReactNode> {
  const doc = new Doc();
  const copy = new LocalCopy(doc, partId);
  await copy.persistence.whenSynced;
  return <StrandedPage editor={new PartEditor(doc)} copy={copy} viewer={viewer} />;
}

function StrandedPage({
  editor,
  copy,
  viewer,
}: {
  editor: PartEditor;
  copy: LocalCopy;
  viewer?: () => ReactNode;
}): ReactNode {
  const [part, setPart] = useState<ReactNode>();
  return (
    part ?? (
      <MessagePage title="Some of your edits were never saved">
        <p>
          This browser holds edits that the server didn't get, and you can't edit this part now. They are sent when you
          next open it with the right to edit: sign in, or ask its owner.
        </p>
        <UnsavedEditActions editor={editor} copy={copy} />
        {viewer && (
          <button type="button" className="button" onClick={() => setPart(viewer())}>
            View the part without them
          </button>
        )}
        <a className="button" href="/">
          Go to the home page
        </a>
      </MessagePage>
    )
  );
}
