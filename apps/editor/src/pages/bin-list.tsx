import { type ReactNode, useState } from "react";
import type { Api } from "../api/client.ts";
import { formatDate } from "../ui/text.ts";
import { useListing } from "../ui/use-listing.ts";

interface Binned {
  readonly id: string;
  readonly name: string;
  readonly deletedAt: string | number;
}

export function BinList({ api, matches }: { api: Api; matches(name: string): boolean }): ReactNode {
  const { entries, problem, act } = useListing<Binned>(api, "bin");
  /** Erasing takes a second click. */
  const [doomed, setDoomed] = useState<string>();
  const call = (method: string, route: string): void => void act(() => api.request(method, `bin/${route}`));
  return (
    <>
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      {entries?.length === 0 && <p className="muted">The bin is empty.</p>}
      <ul className="versions">
        {entries
          ?.filter(({ name }) => matches(name))
          .map(({ id, name, deletedAt }) => (
            <li key={id} className="button-row spaced">
              <span className="spacer">
                <strong>{name}</strong>
                <small>Put in the bin {formatDate(deletedAt)}</small>
              </span>
              <button
                type="button"
                className="button danger"
                onBlur={() => setDoomed(undefined)}
                onClick={() => (doomed === id ? call("DELETE", id) : setDoomed(id))}
              >
                {doomed === id ? "Really erase for good" : "Erase"}
              </button>
              <button
                type="button"
                className="button"
                aria-label={`Restore ${name}`}
                onClick={() => call("POST", `${id}/restore`)}
              >
                Restore
              </button>
            </li>
          ))}
      </ul>
    </>
  );
}
