// STEP files written out record by record, in the manner of other exporters and not through our writer.

export const bytesOf = (text: string) => new TextEncoder().encode(text);

export const textOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

export class Draft {
  readonly #records: string[] = [];

  add(record: string) {
    this.#records.push(`#${this.#records.length + 1} = ${record};`);
    return `#${this.#records.length}`;
  }

  point = (...at: number[]) => this.add(`CARTESIAN_POINT('',(${at}))`);
  direction = (...along: number[]) => this.add(`DIRECTION('',(${along}))`);
  vertex = (...at: number[]) => this.add(`VERTEX_POINT('',${this.point(...at)})`);
  vector = (...along: number[]) => this.add(`VECTOR('',${this.direction(...along)},2.)`);
  line = (at: number[], along: number[]) => this.add(`LINE('',${this.point(...at)},${this.vector(...along)})`);
  zAxis = () => this.add(`AXIS1_PLACEMENT('',${this.point(0, 0, 0)},$)`);

  axes(at = [0, 0, 0], z?: number[], x?: number[]) {
    const directions = [z, x].map((along) => (along ? this.direction(...along) : "$"));
    return this.add(`AXIS2_PLACEMENT_3D('',${this.point(...at)},${directions})`);
  }

  edge = (start: string, end: string, curve: string, sense = ".T.") =>
    this.add(`EDGE_CURVE('',${start},${end},${curve},${sense})`);

  rim(radius: number, height: number) {
    const vertex = this.vertex(radius, 0, height);
    return this.edge(vertex, vertex, this.add(`CIRCLE('',${this.axes([0, 0, height])},${radius})`));
  }

  /** An edge with a minus before it is walked backwards. */
  bound(...edges: string[]) {
    const uses = edges.map((it) =>
      this.add(`ORIENTED_EDGE('',*,*,${it.replace("-", "")},${it[0] === "-" ? ".F." : ".T."})`),
    );
    return this.add(`FACE_BOUND('',${this.add(`EDGE_LOOP('',(${uses}))`)},.T.)`);
  }

  pointBound = (...at: number[]) => this.add(`FACE_BOUND('',${this.add(`VERTEX_LOOP('',${this.vertex(...at)})`)},.T.)`);

  face = (surface: string, bounds: string[], sense = ".T.") =>
    this.add(`ADVANCED_FACE('',(${bounds}),${surface},${sense})`);

  lid(rim: string, height: number, isTop: boolean) {
    const plane = this.add(`PLANE('',${this.axes([0, 0, height])})`);
    return this.face(plane, [this.bound(isTop ? rim : `-${rim}`)], isTop ? ".T." : ".F.");
  }

  solid = (faces: string[], name = "") =>
    this.add(`MANIFOLD_SOLID_BREP('${name}',${this.add(`CLOSED_SHELL('',(${faces}))`)})`);

  sheet = (...faces: string[]) => this.add(`SHELL_BASED_SURFACE_MODEL('',(${this.add(`OPEN_SHELL('',(${faces}))`)}))`);

  ball = (radius: number, at = [0, 0, 0]) =>
    this.solid([
      this.face(this.add(`SPHERICAL_SURFACE('',${this.axes(at)},${radius})`), [this.pointBound(0, 0, radius)]),
    ]);

  context({ inches = false, degrees = false } = {}) {
    const converted = (kind: string, factor: number, base: string) =>
      this.add(
        `(CONVERSION_BASED_UNIT('x',${this.add(`${kind}_MEASURE_WITH_UNIT(${kind}_MEASURE(${factor}),${base})`)}) ${kind}_UNIT() NAMED_UNIT(*))`,
      );
    const length = this.add(`(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(${inches ? ".CENTI." : ".MILLI."},.METRE.))`);
    const angle = this.add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))");
    const units = [
      inches ? converted("LENGTH", 2.54, length) : length,
      degrees ? converted("PLANE_ANGLE", 0.01745329, angle) : angle,
    ];
    return this.add(
      `(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT((${units})) REPRESENTATION_CONTEXT('',''))`,
    );
  }

  product(name: string, items: string[], context = this.context()) {
    const shape = this.add(`SHAPE_REPRESENTATION('',(${items}),${context})`);
    const formation = this.add(`PRODUCT_DEFINITION_FORMATION('','',${this.add(`PRODUCT('id','${name}','',())`)})`);
    const definition = this.add(`PRODUCT_DEFINITION('','',${formation},$)`);
    this.add(`SHAPE_DEFINITION_REPRESENTATION(${this.add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`)},${shape})`);
    return { shape, definition };
  }

  place(child: Product, from: string, parent: Product, to: string, isParentFirst = false) {
    const order = (a: string, b: string) => (isParentFirst ? `${b},${a}` : `${a},${b}`);
    const motion = this.add(`ITEM_DEFINED_TRANSFORMATION('','',${order(from, to)})`);
    const relation = this.add(
      `(REPRESENTATION_RELATIONSHIP('','',${order(child.shape, parent.shape)}) REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(${motion}) SHAPE_REPRESENTATION_RELATIONSHIP())`,
    );
    const usage = this.add(`NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',${parent.definition},${child.definition},$)`);
    this.add(
      `CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(${relation},${this.add(`PRODUCT_DEFINITION_SHAPE('','',${usage})`)})`,
    );
  }

  get text() {
    const header = "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('CONFIG_CONTROL_DESIGN'));\nENDSEC;\nDATA;";
    return `${header}\n${this.#records.join("\n")}\nENDSEC;\nEND-ISO-10303-21;\n`;
  }
}

type Product = ReturnType<Draft["product"]>;

/** A file of one part, with the items that `draw` returns. */
export function partFile(draw: (draft: Draft) => string | string[], units?: Parameters<Draft["context"]>[0]) {
  const draft = new Draft();
  draft.product("part", [draw(draft)].flat(), draft.context(units));
  return draft.text;
}
