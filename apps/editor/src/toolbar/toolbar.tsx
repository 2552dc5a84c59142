import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { SketchTools } from "../sketch/sketch-tools.tsx";
import { iconFor } from "../ui/icons.ts";
import { Menu } from "../ui/menu.tsx";
import { humanize } from "../ui/text.ts";
import { OPERATION_KEYS } from "../workspace/commands.ts";
import { useKernel, useSession, useWorkspace } from "../workspace/context.ts";
import { CommandSearch } from "./command-search.tsx";
import { type Group, groupsOf } from "./groups.ts";

export function Toolbar(): ReactNode {
  const operations = useKernel((state) => state.operations);
  const sketching = useWorkspace(({ draft }) => draft?.live !== undefined);
  return (
    <nav className="toolbar" aria-label="Tools">
      {sketching ? <SketchTools /> : groupsOf(operations).map((group) => <GroupButton key={group.id} group={group} />)}
      <span className="spacer" />
      <CommandSearch />
    </nav>
  );
}

function GroupButton({ group: { id, title, operations } }: { group: Group }): ReactNode {
  const { workspace } = useSession();
  const Icon = iconFor(id);
  const entries = operations.map((operation) => ({
    label: operation.title,
    icon: iconFor(operation.id),
    tooltip: operation.doc,
    detail: id === "more" ? humanize(operation.id.split(".")[0]) : OPERATION_KEYS[operation.id],
    run: () => workspace.startFeature(operation),
  }));
  if (entries.length === 1) {
    const [{ label, tooltip, run }] = entries;
    return (
      <button type="button" className="tool" title={tooltip} onClick={run}>
        <Icon /> {label}
      </button>
    );
  }
  return (
    <Menu entries={entries}>
      <button type="button" className="tool">
        <Icon /> {title} <ChevronDown className="chevron" />
      </button>
    </Menu>
  );
}
