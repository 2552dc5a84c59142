// Colours as styled items.
import { list, type Records, type Reference, real } from "./records.ts";

export class Styles {
  readonly #out: Records;
  readonly #styled: Reference[] = [];

  constructor(out: Records) {
    this.#out = out;
  }

  paint(item: Reference, color: string | undefined): void {
    const rgb = this.#rgb(color);
    if (!rgb) return;
    const out = this.#out;
    const fill = out.share(`FILL_AREA_STYLE('',(${out.share(`FILL_AREA_STYLE_COLOUR('',${rgb})`)}))`);
    const side = out.share(`SURFACE_SIDE_STYLE('',(${out.share(`SURFACE_STYLE_FILL_AREA(${fill})`)}))`);
    this.#assign(item, out.share(`SURFACE_STYLE_USAGE(.BOTH.,${side})`));
  }

  paintCurves(item: Reference, color: string | undefined): void {
    const rgb = this.#rgb(color);
    if (!rgb) return;
    const font = this.#out.share("DRAUGHTING_PRE_DEFINED_CURVE_FONT('continuous')");
    this.#assign(item, this.#out.share(`CURVE_STYLE('',${font},POSITIVE_LENGTH_MEASURE(0.1),${rgb})`));
  }

  /** Readers find the styled items through this. */
  finish(context: Reference): void {
    if (this.#styled.length === 0) return;
    this.#out.add(`MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',${list(this.#styled)},${context})`);
  }

  #assign(item: Reference, style: Reference): void {
    const assignment = this.#out.share(`PRESENTATION_STYLE_ASSIGNMENT((${style}))`);
    this.#styled.push(this.#out.add(`STYLED_ITEM('color',(${assignment}),${item})`));
  }

  #rgb(color: string | undefined): Reference | undefined {
    const channels = color?.match(/^#([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i)?.slice(1);
    return channels && this.#out.share(`COLOUR_RGB('',${channels.map((hex) => real(Number.parseInt(hex, 16) / 255))})`);
  }
}
