import { MAX_COMMENT_LENGTH, type Pin, type Thread } from "@knotwork/document";
import { Check, MessageSquare, RotateCcw, SendHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import { useStore } from "zustand";
import { Card } from "../ui/card.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { formatDate } from "../ui/text.ts";
import { useSession, useWorkspace } from "../workspace/context.ts";

export function CommentsButton(): ReactNode {
  const { comments } = useSession();
  const { threads, showing } = useStore(comments.store);
  const open = threads.filter(({ resolved }) => !resolved).length;
  return (
    <IconButton
      icon={MessageSquare}
      label="Comments"
      aria-pressed={showing}
      data-count={open || undefined}
      onClick={() => comments.toggle()}
    />
  );
}

export function CommentsCard(): ReactNode {
  const { comments, workspace } = useSession();
  const { threads, showing, current } = useStore(comments.store);
  const face = useWorkspace(({ selection }) => selection.findLast(({ type, point }) => type === "face" && point));
  if (!showing) return null;
  const advice = workspace.readOnly ? threads.length === 0 && "No comments yet." : "Click a face to comment on it.";
  return (
    <Card title="Comments" onClose={() => comments.toggle()}>
      {threads.map((thread, index) => (
        <ThreadView key={thread.id} thread={thread} number={index + 1} unfolded={thread.id === current} />
      ))}
      {face?.name && face.point && !workspace.readOnly ? (
        <Composer label="Comment on this face" to={{ body: face.id, face: face.name, point: face.point }} />
      ) : (
        <p className="muted">{advice}</p>
      )}
    </Card>
  );
}

function ThreadView({
  thread: { id, remarks, resolved },
  number,
  unfolded,
}: {
  thread: Thread;
  number: number;
  unfolded: boolean;
}): ReactNode {
  const { comments, workspace } = useSession();
  const replies = remarks.length - 1;
  return (
    <article className="thread" aria-label={`Thread ${number}`} data-resolved={resolved} data-unfolded={unfolded}>
      <span className="comment-pin">{number}</span>
      {(unfolded ? remarks : remarks.slice(0, 1)).map((remark) => (
        <div key={remark.id}>
          <strong>{remark.author}</strong> <small>{formatDate(remark.at)}</small>
          <p>{remark.text}</p>
        </div>
      ))}
      {unfolded && !workspace.readOnly && <Composer label="Reply" to={id} />}
      <div className="button-row">
        <button type="button" className="text-button" onClick={() => comments.open(unfolded ? undefined : id)}>
          {unfolded ? "Collapse" : replies === 0 ? "Open" : `${replies} ${replies === 1 ? "reply" : "replies"}`}
        </button>
        <span className="spacer" />
        {!workspace.readOnly && (
          <IconButton
            icon={resolved ? RotateCcw : Check}
            label={resolved ? "Reopen" : "Resolve"}
            onClick={() => comments.resolve(id, !resolved)}
          />
        )}
      </div>
    </article>
  );
}

function Composer({ label, to }: { label: string; to: Pin | string }): ReactNode {
  const { comments, workspace } = useSession();
  const send = (form: FormData): void => {
    const text = String(form.get("text")).trim();
    if (text) comments.say(to, text);
    workspace.select([]);
  };
  return (
    <form className="composer" action={send}>
      <textarea
        name="text"
        aria-label={label}
        placeholder={label}
        maxLength={MAX_COMMENT_LENGTH}
        required
        onKeyDown={(event) => {
          if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
          event.preventDefault();
          event.currentTarget.form?.requestSubmit();
        }}
      />
      <IconButton icon={SendHorizontal} label="Send" type="submit" />
    </form>
  );
}
