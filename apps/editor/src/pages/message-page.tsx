import type { ReactNode } from "react";
import logo from "../ui/logo.svg";

export function MessagePage({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <main className="message-page">
      <img src={logo} alt="" width={44} height={44} />
      <h1>{title}</h1>
      {children}
    </main>
  );
}

export function FailurePage({ title, message }: { title: string; message: string }): ReactNode {
  return (
    <MessagePage title={title}>
      <p>{message}</p>
      <button type="button" className="button primary" onClick={() => location.reload()}>
        Try again
      </button>
    </MessagePage>
  );
}
