import { Content, Item, Portal, Root, Trigger } from "@radix-ui/react-dropdown-menu";
import { Check, type LucideIcon } from "lucide-react";
import { type ReactElement, type ReactNode, useRef } from "react";

export interface MenuEntry {
  readonly label: string;
  readonly icon?: LucideIcon;
  /** Shown at the right, such as a shortcut. */
  readonly detail?: string;
  readonly tooltip?: string;
  /** More words by which a search finds it. */
  readonly keywords?: string;
  readonly checked?: boolean;
  readonly disabled?: boolean;
  run(): void;
}

interface Props {
  /** The button that opens the menu. */
  readonly children: ReactElement;
  readonly entries: readonly MenuEntry[];
  readonly align?: "start" | "end";
  readonly open?: boolean;
  readonly onOpenChange?: (open: boolean) => void;
}

export function Menu({ children, entries, align = "start", ...state }: Props): ReactNode {
  const chosen = useRef<MenuEntry>(undefined);
  // An entry runs once the menu has handed back the focus, so that whatever it opens can take it.
  const runChosen = (): void => {
    const entry = chosen.current;
    chosen.current = undefined;
    if (entry) queueMicrotask(entry.run);
  };
  return (
    <Root modal={false} {...state}>
      <Trigger asChild>{children}</Trigger>
      <Portal>
        <Content className="menu" align={align} sideOffset={4} collisionPadding={8} onCloseAutoFocus={runChosen}>
          {entries.map((entry) => (
            <Item
              key={entry.label + entry.tooltip}
              className="menu-item"
              title={entry.tooltip}
              disabled={entry.disabled}
              onSelect={() => {
                chosen.current = entry;
              }}
            >
              {entry.icon && <entry.icon />}
              <span>{entry.label}</span>
              {entry.checked && <Check aria-label="Chosen" />}
              {entry.detail && <small>{entry.detail}</small>}
            </Item>
          ))}
        </Content>
      </Portal>
    </Root>
  );
}
