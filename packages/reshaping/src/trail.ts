// The path of a point at which moving surfaces meet.
import { addScaled, distance, LINEAR_RESOLUTION, lerp, sub, type Vec3 } from "@knotwork/math";
import { type Meeting, settle } from "./net/settle.ts";

export interface Waypoint {
  readonly time: number;
  readonly point: Vec3;
}

const MAX_STRIDES = 400;

export class Trail {
  private readonly meeting: Meeting;
  private readonly slack: number;
  private readonly waypoints: Waypoint[];

  /** The surfaces may miss the point by `slack`. */
  constructor(meeting: Meeting, slack: number, ...waypoints: Waypoint[]) {
    this.meeting = meeting;
    this.slack = slack;
    this.waypoints = waypoints;
  }

  /** Follows the point until `limit`, or until the surfaces cease to meet there. Returns the time reached. */
  follow(limit: number, speed: number): number {
    const { waypoints } = this;
    let stride = Infinity;
    for (let strides = 0; strides < MAX_STRIDES; strides++) {
      const last = waypoints[waypoints.length - 1];
      const time = Math.min(limit, last.time + stride);
      if (time <= last.time) break;
      const before = waypoints[waypoints.length - 2];
      const lead = before ? (time - last.time) / (last.time - before.time) : 0;
      const guess = addScaled(last.point, sub(last.point, (before ?? last).point), lead);
      const found = settle(this.meeting, guess, time);
      // A long way from the guess lies another place where the same surfaces meet.
      const leeway =
        distance(guess, last.point) / 2 + (before ? 1 : 8) * speed * (time - last.time) + LINEAR_RESOLUTION;
      const isFound = found && found.miss <= this.slack && distance(found.point, guess) <= leeway;
      if (isFound) waypoints.push({ time, point: found.point });
      stride = (time - last.time) * (isFound ? 1.5 : 0.25);
      if (stride < Number.EPSILON) break;
    }
    return Math.min(limit, waypoints[waypoints.length - 1].time);
  }

  /** Beyond the time reached, the last point. */
  at(time: number): Vec3 {
    const next = this.waypoints.findIndex((waypoint) => waypoint.time >= time);
    const after = this.waypoints.at(next) as Waypoint;
    if (next <= 0 || after.time === time) return after.point;
    const before = this.waypoints[next - 1];
    const guess = lerp(before.point, after.point, (time - before.time) / (after.time - before.time));
    return settle(this.meeting, guess, time)?.point ?? guess;
  }
}
