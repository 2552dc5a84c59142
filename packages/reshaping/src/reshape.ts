// Letting the faces of a solid travel, each by its own motion, while their neighbours follow.
//
// The solid keeps its topology until the next event, at which an edge, a face or a whole surface has shrunk to nothing.
// There it is rebuilt, with whatever has come together made one, and the travel goes on from that solid.
// Faces that run into distant ones need no event: `untangle` cuts them wherever the solid is rebuilt.
import { isKnotworkError, KnotworkError, type Progress } from "@knotwork/core/errors";
import {
  checkBody,
  type Face,
  facesOf,
  GENERIC_SHARE,
  interiorPoints,
  pointAt,
  type SolidBody,
} from "@knotwork/topology";
import { assembleSolid, findFaults, type Hinge, untangle } from "@knotwork/trimming";
import { drawNet } from "./draw/draw.ts";
import { advance, type Stop } from "./events.ts";
import { type Motion, staying } from "./motion/motion.ts";
import { mergeFlushSides } from "./net/flush.ts";
import { judgeLink, moveAlike, type Stage } from "./net/links.ts";
import { type Net, netOf } from "./net/net.ts";
import { insertSteps } from "./net/steps.ts";

export interface ReshapeOptions {
  /** The prefix for the names of new faces. */
  readonly name?: string;
  /** Throw from it to cancel. */
  readonly progress?: Progress;
}

/** Faces may grow by this many times the farthest travel, which allows for neighbours that meet at about 40°. */
export const GROWTH = 3;

/** A solid has about as many events as edges; this many more allow for those that arise on the way. */
const SPARE_STAGES = 50;

/** Faces with no motion stay, but grow and shrink with their neighbours. The result is empty if nothing is left. */
export function reshape(body: SolidBody, given: ReadonlyMap<Face, Motion>, options: ReshapeOptions): SolidBody {
  const { name = "reshape", progress } = options;
  const speed = [...given.values()].reduce((most, motion) => Math.max(most, motion.speed), 0);
  if (speed === 0) return body;
  const margin = GROWTH * speed;
  let [solid, from] = [body, 0];
  let motionOf = (face: Face): Motion | undefined => given.get(face);
  for (let left = 3 * facesOf(body).length + SPARE_STAGES; from < 1 && solid.solids.length > 0; left--) {
    progress?.(from);
    const stage = { from, speed, margin };
    const travel = (isWary: boolean): Rebuilt => {
      const net = netOf(facesOf(solid), (face) => motionOf(face) ?? staying(face, margin));
      mergeFlushSides(
        net,
        [...net.nodes].filter(({ spokes }) => spokes.length > 3),
        from,
      );
      const parting = [...net.links].filter((link) => !judgeLink(link, stage));
      insertSteps(net, parting, stage, (beside) => `${name}/step/${beside}`);
      const stop = advance(net, stage, isWary);
      if (stop.time <= from || left === 0) throw stuck(net, stop);
      return rebuild(net, stage, stop);
    };
    ({ solid, motionOf, time: from } = warilyIfNeedBe(travel));
  }
  return solid;
}

/** Most corners that cross an edge are cut off with it. One that would overhang must stop there, and gain edges. */
function warilyIfNeedBe(travel: (isWary: boolean) => Rebuilt): Rebuilt {
  try {
    return travel(false);
  } catch (error) {
    if (!isKnotworkError(error) || error.code !== "face-inverts") throw error;
    return travel(true);
  }
}

interface Rebuilt {
  readonly solid: SolidBody;
  readonly time: number;
  motionOf(face: Face): Motion | undefined;
}

function stuck({ links }: Net, { chords }: Stop): KnotworkError {
  const { left, start } = [...chords.keys()].find(({ edge }) => !edge) ?? [...links][0];
  const [face] = left.face.names;
  return new KnotworkError("faces-miss", `The neighbours of the face "${face}" can't follow it.`, {
    face,
    point: start?.point,
  });
}

/** The solid that the net stands for at a stop, and the motions of its faces. */
export function rebuild(net: Net, stage: Stage, stop: Stop): Rebuilt {
  const rough = drawNet(net, stage, stop);
  const motions = new Map([...rough].map(([{ motion }, { face }]) => [face.surface, motion]));
  const motionOf = (face: Face): Motion | undefined =>
    motions.get(face.surface)?.speed ? motions.get(face.surface) : undefined;
  const { faces, inverted: turned, wasTangled } = untangle([...rough.values()]);
  // A face that stays may come to be seen from behind, as the floor does under a boss that is moved over its edge.
  const inverted = turned.find((face) => stage.speed === 0 || motionOf(face));
  if (inverted) {
    const [[face], [foot]] = [inverted.names, interiorPoints(inverted)];
    throw new KnotworkError("face-inverts", `The face "${face}" would turn inside out.`, { face, point: foot?.point });
  }
  // Faces that are flush for a moment must stay apart, if they go on differently.
  const mayMerge = ([a, b]: Hinge): boolean => {
    const [first, second] = [a.face, b.face].map((face) => motionOf(face) ?? staying(face, 0));
    return moveAlike(first, second, pointAt(a.coedge.edge, GENERIC_SHARE), stop.time);
  };
  const solid = assembleSolid(faces, mayMerge);
  const [fault] = stop.time < 1 ? [] : wasTangled ? findFaults(solid) : checkBody(solid);
  if (!fault) return { solid, motionOf, time: stop.time };
  const face = fault.face?.names[0];
  const message = `The result would be no valid solid${face ? ` at the face "${face}"` : ""}. ${fault.message}`;
  throw new KnotworkError("invalid-result", message, { face, point: fault.point });
}
