import { type ReactNode, useLayoutEffect, useRef } from "react";

interface Props {
  readonly label: string;
  readonly className: string;
  readonly children: ReactNode;
  onClose(): void;
}

/** The browser's own modal dialog, which traps the focus and closes on Esc or a click outside. */
export function Modal({ label, className, children, onClose }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing, unlike removal, hands the focus back.
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} className={`modal ${className}`} aria-label={label} closedby="any" onClose={onClose}>
      {children}
    </dialog>
  );
}
