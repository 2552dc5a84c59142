import { bracketedRoot, dot, LINEAR_RESOLUTION, norm, normalize, sub, type Vec3 } from "@knotwork/math";

/** Stopping this many millimetres short of an event leaves directions to go by, and still looks like the event. */
export const HAIR = LINEAR_RESOLUTION / 1000;

export interface Path {
  at(time: number): Vec3;
}

/** Watches two points for the time at which they meet. */
export class Gauge {
  private readonly paths: readonly Path[];
  private readonly marks: { time: number; direction: Vec3 }[];

  /** The points must be apart at `time`. */
  constructor(start: Path, end: Path, time: number) {
    this.paths = [start, end];
    this.marks = [{ time, direction: normalize(this.chordAt(time)) }];
  }

  private chordAt(time: number): Vec3 {
    return sub(this.paths[1].at(time), this.paths[0].at(time));
  }

  lastsUntil(limit: number, looks: number): number {
    const from = this.marks[0].time;
    for (let look = 1; look <= looks && from < limit; look++) {
      const { time: before, direction } = this.marks[look - 1];
      const time = look === looks ? limit : from + ((limit - from) * look) / looks;
      const excess = (at: number): number => dot(this.chordAt(at), direction) - HAIR;
      const chord = this.chordAt(time);
      const left = dot(chord, direction) - HAIR;
      if (left < -HAIR / 2)
        return excess(before) > 0 ? bracketedRoot(excess, before, time, excess(before), left) : before;
      this.marks.push({ time, direction: norm(chord) > LINEAR_RESOLUTION ? normalize(chord) : direction });
    }
    return limit;
  }

  directionAt(time: number): Vec3 {
    return (this.marks.findLast((mark) => mark.time < time) ?? this.marks[0]).direction;
  }
}
