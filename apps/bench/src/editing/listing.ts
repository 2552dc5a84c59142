// What a designer waits for between two frames: a drag in a large sketch, and an edit at the end of a long part.
import { createRegistry } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";
import type { Vec2 } from "@knotwork/math";
import { Builder, type Feature } from "@knotwork/part";
import { type Constraint, type Drawing, type Entity, loadSolver, solveDrawing, startDrag } from "@knotwork/sketch";
import type { Listing } from "../table.ts";

const SIZE = 200;
const FRAMES = 120;

await loadSolver();

/** One closed outline, so that every line hangs together with every other. */
function outline(cornerAt: (index: number) => Vec2, ruleFor: (index: number) => Omit<Constraint, "of">): Drawing {
  const entities: Record<string, Entity> = {};
  const constraints: Record<string, Constraint> = {};
  for (let index = 0; index < SIZE; index++) {
    const next = (index + 1) % SIZE;
    entities[index] = { type: "line", from: cornerAt(index), to: cornerAt(next) };
    constraints[`joint ${index}`] = { type: "coincident", of: [`${index}.to`, `${next}.from`] };
    constraints[`rule ${index}`] = { ...ruleFor(index), of: [String(index)] };
  }
  return { entities, constraints };
}

const stairs = (): Drawing =>
  outline(
    (index) => (index === SIZE - 1 ? [0, 5 * (SIZE / 2 - 1)] : [5 * Math.ceil(index / 2), 5 * Math.floor(index / 2)]),
    (index) => ({ type: index % 2 === 0 ? "horizontal" : "vertical" }),
  );

const chain = (): Drawing =>
  outline(
    (index) => {
      const [radius, angle] = [100 + 6 * (index % 2), (2 * Math.PI * index) / SIZE];
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    },
    () => ({ type: "distance", value: 7 }),
  );

function timesOf(frames: number, run: (frame: number) => void): string[] {
  const times = Array.from({ length: frames }, (_, frame) => {
    const start = performance.now();
    run(frame);
    return performance.now() - start;
  }).sort((a, b) => a - b);
  return [0.5, 0.95].map((share) => times[Math.floor(share * frames)].toPrecision(3));
}

function dragTimes(drawn: Drawing, [x, y]: Vec2): string[] {
  const solution = solveDrawing(drawn);
  if (!("entities" in solution)) throw new Error("The benchmark's sketch has a conflict.");
  const drag = startDrag({ ...drawn, entities: solution.entities });
  return timesOf(FRAMES, (frame) => {
    const place: Vec2 = [x - frame / 5, y - frame / 10];
    const line = drag({ "0.from": place })[0];
    if (line.type !== "line" || Math.hypot(line.from[0] - place[0], line.from[1] - place[1]) > 1e-6) {
      throw new Error("The dragged point didn't follow.");
    }
  });
}

function lastEdit(): string[] {
  const holes = Array.from({ length: SIZE - 1 }, (_, index): Feature => {
    const origin = [10 + 10 * (index % 20), 10 + 10 * Math.floor(index / 20), 5];
    return {
      id: `hole${index}`,
      op: "solid.hole",
      args: { target: "plate", origin, diameter: index === SIZE - 2 ? "last" : 4 },
    };
  });
  const features = [{ id: "plate", op: "solid.box", args: { size: [210, 110, 5] } }, ...holes];
  const builder = new Builder(createRegistry(builtInPlugins));
  const buildWith = (last: number) =>
    builder.build({ format: "knotwork-part", version: 1, name: "", parameters: { last }, features });
  buildWith(4);
  let most = 0;
  const times = timesOf(20, (edit) => {
    const { rerun, errors } = buildWith(5 + edit / 10);
    if (errors.length > 0) throw new Error(errors[0].message);
    most = Math.max(most, rerun.length);
  });
  return [...times, String(most)];
}

export const editing: Listing = {
  name: "editing",
  title: "Editing, where a frame is 16.7 ms",
  columns: ["job", "median, ms", "95th centile, ms", "features rerun"],
  *rows() {
    yield ["drag 200 level, upright lines", ...dragTimes(stairs(), [0, 0]), ""];
    yield ["drag a chain of 200 links", ...dragTimes(chain(), [100, 0]), ""];
    yield ["edit the last of 200 features", ...lastEdit()];
  },
};
