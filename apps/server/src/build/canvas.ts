export type Colour = readonly [number, number, number];

/** In samples. A greater `z` is nearer. */
export interface Vertex {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly light: number;
}

/** Samples along each side of a pixel, which smooth the outlines. */
const FINENESS = 3;
/** How far behind a face, in samples, its own edges may lie and still show. */
const LINE_BIAS = 6;

/** A picture with a depth buffer. Its width and height are in samples. */
export class Canvas {
  readonly width: number;
  readonly height: number;
  readonly #depths: Float64Array;
  readonly #colours: Uint8ClampedArray;

  constructor(pixelsAcross: number, pixelsDown: number) {
    this.width = pixelsAcross * FINENESS;
    this.height = pixelsDown * FINENESS;
    this.#depths = new Float64Array(this.width * this.height).fill(-Infinity);
    this.#colours = new Uint8ClampedArray(3 * this.#depths.length);
  }

  triangle(a: Vertex, b: Vertex, c: Vertex, colour: Colour): void {
    const area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    if (area === 0) return;
    const [left, right] = [Math.min(a.x, b.x, c.x), Math.max(a.x, b.x, c.x)];
    const bottom = Math.max(a.y, b.y, c.y);
    for (let y = Math.ceil(Math.min(a.y, b.y, c.y)); y <= bottom; y++) {
      for (let x = Math.ceil(left); x <= right; x++) {
        const u = ((x - a.x) * (c.y - a.y) - (y - a.y) * (c.x - a.x)) / area;
        const v = ((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x)) / area;
        if (u < 0 || v < 0 || u + v > 1) continue;
        const light = a.light + u * (b.light - a.light) + v * (c.light - a.light);
        this.#plot(x, y, a.z + u * (b.z - a.z) + v * (c.z - a.z), colour, light);
      }
    }
  }

  /** One pixel wide. */
  line(from: Vertex, to: Vertex, colour: Colour): void {
    const steps = Math.max(1, Math.ceil(Math.hypot(to.x - from.x, to.y - from.y)));
    for (let step = 0; step <= steps; step++) {
      const at = (axis: "x" | "y" | "z"): number => from[axis] + ((to[axis] - from[axis]) * step) / steps;
      const [x, y, z] = [Math.round(at("x")) - 1, Math.round(at("y")) - 1, at("z") + LINE_BIAS];
      for (let i = 0; i < FINENESS * FINENESS; i++) {
        this.#plot(x + (i % FINENESS), y + Math.floor(i / FINENESS), z, colour, 1);
      }
    }
  }

  /** Red, green, blue and alpha for each pixel. */
  pixels(): Uint8ClampedArray {
    const across = this.width / FINENESS;
    const sums = new Uint16Array((4 * across * this.height) / FINENESS);
    for (let sample = 0; sample < this.#depths.length; sample++) {
      if (this.#depths[sample] === -Infinity) continue;
      const row = Math.floor(sample / this.width / FINENESS);
      const pixel = 4 * (row * across + Math.floor((sample % this.width) / FINENESS));
      for (let channel = 0; channel < 3; channel++) sums[pixel + channel] += this.#colours[3 * sample + channel];
      sums[pixel + 3]++;
    }
    return Uint8ClampedArray.from(sums, (sum, i) =>
      i % 4 === 3 ? (255 * sum) / (FINENESS * FINENESS) : sum / Math.max(1, sums[i - (i % 4) + 3]),
    );
  }

  #plot(x: number, y: number, z: number, colour: Colour, light: number): void {
    const sample = y * this.width + x;
    if (!(z > this.#depths[sample])) return;
    this.#depths[sample] = z;
    for (let channel = 0; channel < 3; channel++) this.#colours[3 * sample + channel] = colour[channel] * light;
  }
}
