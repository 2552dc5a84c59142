// Where blends meet an awkward vertex, more than one way of ending them is sound, and only trying tells which closes.
// An attempt asks here at each such fork. After a failure, the forks nearest to it are taken the other way.
import { isKnotworkError } from "@knotwork/core/errors";
import { distance, type Vec3 } from "@knotwork/math";

/** Returns one of `options`; on the first attempt, the first. The same fork must have the same `key` every time. */
export type Choose = <Option>(key: string, point: Vec3, options: readonly Option[]) => Option;

interface Fork {
  readonly point: Vec3;
  readonly count: number;
}

type Turnings = ReadonlyMap<string, number>;

/** After a failure, this many forks are reconsidered. */
const NEAREST_FORKS = 4;

/**
 * The first result that some choice gives. It gives up after `patience` failures at one of the `sites`, and then throws
 * the error of the attempt that first failed there.
 */
export function searchChoices<Result>(
  attempt: (choose: Choose) => Result,
  sites: readonly Vec3[],
  patience: number,
): Result {
  const queue: Turnings[] = [new Map()];
  const seen = new Set<string>();
  const failures = new Map<Vec3 | undefined, unknown[]>();
  for (;;) {
    const turnings = queue.shift() as Turnings;
    const forks = new Map<string, Fork>();
    try {
      return attempt((key, point, options) => {
        const name = `${key} ${point.map((x) => x.toFixed(5))}`;
        forks.set(name, { point, count: options.length });
        return options[turnings.get(name) ?? 0];
      });
    } catch (error) {
      const point = isKnotworkError(error) && error.code !== "cancelled" ? error.place?.point : undefined;
      if (!point) throw error;
      const [site] = sites.toSorted((a, b) => distance(a, point) - distance(b, point));
      const errors = [...(failures.get(site) ?? []), error];
      failures.set(site, errors);
      const untried = alternatives(turnings, forks, point).filter((next) => {
        const signature = JSON.stringify([...next].sort());
        return !seen.has(signature) && seen.add(signature);
      });
      // A failure at a new site means that the last one is mended, so its choices are kept.
      if (errors.length === 1) queue.unshift(...untried);
      else queue.push(...untried);
      if (queue.length === 0 || errors.length >= patience) throw errors[0];
    }
  }
}

/** A corner that is made another way changes the design most, so that comes last. */
function alternatives(turnings: Turnings, forks: ReadonlyMap<string, Fork>, point: Vec3): Turnings[] {
  return [...forks]
    .filter(([name]) => !turnings.has(name))
    .sort(([, a], [, b]) => distance(a.point, point) - distance(b.point, point))
    .slice(0, NEAREST_FORKS)
    .flatMap(([name, { count }]) => Array.from({ length: count - 1 }, (_, i) => ({ name, option: i + 1 })))
    .sort((a, b) => Number(a.name.startsWith("corner")) - Number(b.name.startsWith("corner")))
    .map(({ name, option }) => new Map(turnings).set(name, option));
}
