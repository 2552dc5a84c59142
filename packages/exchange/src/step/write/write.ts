// Writing a STEP file: one product for each body, in an assembly if there are several.
import { frameOf, LINEAR_RESOLUTION } from "@knotwork/math";
import { type Body, edgesOf, shellsOf } from "@knotwork/topology";
import type { StepBody } from "../read/read.ts";
import { encodeText } from "../syntax/text.ts";
import { list, Records, type Reference, real } from "./records.ts";
import { REPRESENTATIONS, ShapeWriter } from "./shapes.ts";
import { Styles } from "./styles.ts";

/** The geometry is the same in all three. AP203 is its second edition, which has colours. */
const SCHEMAS = {
  AP214: { name: "AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }", protocol: "automotive_design", year: 2000 },
  AP203: {
    name: "AP203_CONFIGURATION_CONTROLLED_3D_DESIGN_OF_MECHANICAL_PARTS_AND_ASSEMBLIES_MIM_LF",
    protocol: "config_control_design",
    year: 2011,
  },
  AP242: {
    name: "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 1 1 4 }",
    protocol: "ap242_managed_model_based_3d_engineering",
    year: 2014,
  },
} as const;

export type StepSchema = keyof typeof SCHEMAS;

export interface StepWriteOptions {
  /** Of the file, and of the assembly if there are several bodies. */
  readonly name?: string;
  /** AP214 if absent. */
  readonly schema?: StepSchema;
}

/** Exact, in millimetres. Empty bodies are left out. The same bodies always give the same bytes. */
export function writeStep(
  bodies: readonly StepBody[],
  { name = "part", schema = "AP214" }: StepWriteOptions = {},
): Uint8Array {
  const out = new Records();
  const products = new ProductWriter(out, schema);
  const styles = new Styles(out);
  const filled = bodies.filter(({ body }) => (body.kind === "wire" ? body.edges : shellsOf(body)).length > 0);
  const parts = filled.map((part) => {
    const quoted = encodeText(part.name ?? name);
    const items = new ShapeWriter(out, styles, quoted, part.color).items(part.body);
    return products.add(quoted, REPRESENTATIONS[part.body.kind], items, uncertaintyOf(part.body));
  });
  const top = parts.length === 1 ? parts[0] : products.assemble(encodeText(name), parts);
  styles.finish(top.context);
  const header = [
    "ISO-10303-21;",
    "HEADER;",
    "FILE_DESCRIPTION(('Knotwork model'),'2;1');",
    `FILE_NAME(${encodeText(name)},'',(''),(''),'Knotwork','Knotwork','');`,
    `FILE_SCHEMA(('${SCHEMAS[schema].name}'));`,
    "ENDSEC;",
    "DATA;",
  ];
  return new TextEncoder().encode(`${header.join("\n")}\n${out.lines.join("\n")}\nENDSEC;\nEND-ISO-10303-21;\n`);
}

function uncertaintyOf(body: Body): number {
  return edgesOf(body).reduce(
    (most, { tolerance, start, end }) => Math.max(most, tolerance, start?.tolerance ?? 0, end?.tolerance ?? 0),
    LINEAR_RESOLUTION,
  );
}

interface Product {
  /** Quoted. */
  readonly name: string;
  readonly definition: Reference;
  readonly representation: Reference;
  readonly context: Reference;
  readonly axes: Reference;
}

class ProductWriter {
  readonly #out: Records;
  readonly #productContext: Reference;
  readonly #definitionContext: Reference;
  /** Of length, angle and solid angle. */
  readonly #units: readonly Reference[];

  constructor(out: Records, schema: StepSchema) {
    const { protocol, year } = SCHEMAS[schema];
    const application = out.add("APPLICATION_CONTEXT('mechanical design')");
    out.add(`APPLICATION_PROTOCOL_DEFINITION('international standard','${protocol}',${year},${application})`);
    this.#out = out;
    this.#productContext = out.add(`PRODUCT_CONTEXT('',${application},'mechanical')`);
    this.#definitionContext = out.add(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`);
    this.#units = [
      out.add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))"),
      out.add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))"),
      out.add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())"),
    ];
  }

  add(name: string, type: string, items: readonly Reference[], uncertainty: number): Product {
    const out = this.#out;
    const accuracy = out.share(
      `UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(${real(uncertainty)}),${this.#units[0]},'distance_accuracy_value','')`,
    );
    const context = out.add(
      `(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((${accuracy})) GLOBAL_UNIT_ASSIGNED_CONTEXT(${list(this.#units)}) REPRESENTATION_CONTEXT('','3D'))`,
    );
    const axes = out.axes(frameOf([0, 0, 0], [0, 0, 1], [1, 0, 0]));
    const representation = out.add(`${type}(${name},${list([axes, ...items])},${context})`);
    const product = out.add(`PRODUCT(${name},${name},'',(${this.#productContext}))`);
    out.add(`PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(${product}))`);
    const formation = out.add(`PRODUCT_DEFINITION_FORMATION('','',${product})`);
    const definition = out.add(`PRODUCT_DEFINITION('design','',${formation},${this.#definitionContext})`);
    out.add(
      `SHAPE_DEFINITION_REPRESENTATION(${out.add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`)},${representation})`,
    );
    return { name, definition, representation, context, axes };
  }

  /** The parts stay where they are. */
  assemble(name: string, parts: readonly Product[]): Product {
    const out = this.#out;
    const whole = this.add(name, "SHAPE_REPRESENTATION", [], LINEAR_RESOLUTION);
    parts.forEach((part, index) => {
      const usage = out.add(
        `NEXT_ASSEMBLY_USAGE_OCCURRENCE('${index + 1}',${part.name},'',${whole.definition},${part.definition},$)`,
      );
      const motion = out.add(`ITEM_DEFINED_TRANSFORMATION('','',${part.axes},${whole.axes})`);
      const relation = out.add(
        `(REPRESENTATION_RELATIONSHIP('','',${part.representation},${whole.representation}) REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(${motion}) SHAPE_REPRESENTATION_RELATIONSHIP())`,
      );
      out.add(
        `CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(${relation},${out.add(`PRODUCT_DEFINITION_SHAPE('','',${usage})`)})`,
      );
    });
    return whole;
  }
}
