// The ways in which other exporters state a shape, each with its measures in closed form.
import { acos, log } from "@knotwork/math";
import { Draft, partFile } from "./drafts.ts";

const PI = Math.PI;
const SQRT1_2 = Math.SQRT1_2;

type Draw = (draft: Draft) => string;

/** Radius 2 and height 5, as a band with no seam. */
const can = (wall: Draw, sense = ".T.") => ({
  text: partFile((d) => {
    const [low, high] = [d.rim(2, 0), d.rim(2, 5)];
    return d.solid([
      d.face(wall(d), [d.bound(low), d.bound(`-${high}`)], sense),
      d.lid(low, 0, false),
      d.lid(high, 5, true),
    ]);
  }),
  volume: 20 * PI,
});

/** Radius 3 and height 3. */
const spike = (wall: Draw, units?: { inches: boolean; degrees: boolean }) => ({
  text: partFile((d) => {
    const rim = d.rim(3, 0);
    return d.solid([d.face(wall(d), [d.bound(rim), d.pointBound(0, 0, 3)]), d.lid(rim, 0, false)]);
  }, units),
  volume: 9 * PI * (units ? 25.4 * 25.4 * 25.4 : 1),
});

const closed = (surface: Draw, volume: number) => ({
  text: partFile((d) => d.solid([d.face(surface(d), [d.pointBound(0, 0, 4)])])),
  volume,
});

/** The part of a disc of radius 5, with its centre `major` from the axis, that lies beside the axis, turned round it. */
function spindle(major: number) {
  const angle = acos(-major / 5);
  return 2 * PI * (major * (25 * angle + major * 4) + (2 * 64) / 3);
}

const CORNERS = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
  [1, 0],
];

/** The wall of the can as a rational spline, which misses closing by `opening`. */
function splineWall(d: Draft, opening: number) {
  const rows = CORNERS.map(
    ([x, y], i) => `(${[-1, 6].map((z) => d.point(2 * x, 2 * y - (i === 8 ? opening : 0), z))})`,
  );
  const weights = CORNERS.map((_, i) => (i % 2 ? `(${SQRT1_2},${SQRT1_2})` : "(1.,1.)"));
  return d.add(
    `(BOUNDED_SURFACE() B_SPLINE_SURFACE(2,1,(${rows}),.UNSPECIFIED.,.T.,.F.,.U.) BEZIER_SURFACE() RATIONAL_B_SPLINE_SURFACE((${weights})) REPRESENTATION_ITEM(''))`,
  );
}

function halvedCan(d: Draft) {
  const [low, high] = [0, 5].map((z) => {
    const [east, west, circle] = [d.vertex(2, 0, z), d.vertex(-2, 0, z), d.add(`CIRCLE('',${d.axes([0, 0, z])},2.)`)];
    return { east, west, north: d.edge(east, west, circle), south: d.edge(east, west, circle, ".F.") };
  });
  const east = d.edge(low.east, high.east, d.line([2, 0, 9], [0, 0, 1]));
  const west = d.edge(low.west, high.west, d.line([-2, 0, 0], [0, 0, -3]), ".F.");
  const wall = (z: number) => d.add(`CYLINDRICAL_SURFACE('',${d.axes([0, 0, z], [0, 0, z])},2.)`);
  const plane = (z: number) => d.add(`PLANE('',${d.axes([0, 0, z])})`);
  return d.solid([
    d.face(wall(1), [d.bound(low.north, west, `-${high.north}`, `-${east}`)]),
    d.face(wall(-7), [d.bound(`-${low.south}`, east, high.south, `-${west}`)]),
    d.face(plane(0), [d.bound(low.south, `-${low.north}`)], ".F."),
    d.face(plane(5), [d.bound(high.north, `-${high.south}`)]),
  ]);
}

function tetrahedron(d: Draft, sharesCorners: boolean) {
  const places = [
    [0, 0, 0],
    [6, 0, 0],
    [0, 6, 0],
    [0, 0, 6],
  ];
  const corners = places.map((at) => d.point(...at));
  const faces = [
    [0, 2, 1],
    [0, 1, 3],
    [1, 2, 3],
    [2, 0, 3],
  ].map((indices) => {
    const loop = d.add(`POLY_LOOP('',(${indices.map((i) => (sharesCorners ? corners[i] : d.point(...places[i])))}))`);
    return d.add(`FACE('',(${d.add(`FACE_OUTER_BOUND('',${loop},.T.)`)}))`);
  });
  return d.add(`FACETED_BREP('',${d.add(`CLOSED_SHELL('',(${faces}))`)})`);
}

const circleAt = (d: Draft, x: number, radius: number) =>
  d.add(`CIRCLE('',${d.axes([x, 0, 0], [0, -1, 0])},${radius})`);
const revolved = (d: Draft, curve: string) => d.add(`SURFACE_OF_REVOLUTION('',${curve},${d.zAxis()})`);
const cylinder = (d: Draft, radius: number) => d.add(`CYLINDRICAL_SURFACE('',${d.axes()},${radius})`);

export const FOREIGN_SOLIDS = {
  "a band with no seam": can((d) => cylinder(d, 2)),
  "a cylinder in halves": { text: partFile(halvedCan), volume: 20 * PI },
  "an extruded circle": can(
    (d) => d.add(`SURFACE_OF_LINEAR_EXTRUSION('',${d.add(`CIRCLE('',${d.axes()},2.)`)},${d.vector(0, 0, -1)})`),
    ".F.",
  ),
  "a revolved line": can((d) => revolved(d, d.line([0, 2, 7], [0, 0, 1]))),
  "an offset cylinder": can((d) => d.add(`OFFSET_SURFACE('',${cylinder(d, 3)},-1.,.F.)`)),
  "a trimmed cylinder": can(
    (d) => d.add(`RECTANGULAR_TRIMMED_SURFACE('',${cylinder(d, 2)},0.,6.28,5.,0.,.T.,.F.)`),
    ".F.",
  ),
  "a closed spline": can((d) => splineWall(d, 0)),
  "a spline that all but closes": can((d) => splineWall(d, 1e-5)),
  "a cone in inches and degrees": spike((d) => d.add(`CONICAL_SURFACE('',${d.axes([0, 0, 0], [0, 0, -1])},3.,45.)`), {
    inches: true,
    degrees: true,
  }),
  "a cone beyond its apex": spike((d) => d.add(`CONICAL_SURFACE('',${d.axes([0, 0, 4])},1.,${PI / 4})`)),
  "a revolved line that crosses the axis": spike((d) => revolved(d, d.line([0, 0, 3], [-1, 0, 1]))),
  "an offset cone": spike((d) =>
    d.add(
      `OFFSET_SURFACE('',${d.add(`CONICAL_SURFACE('',${d.axes([0, 0, 0], [0, 0, -1])},4.,${PI / 4})`)},${-SQRT1_2},.F.)`,
    ),
  ),
  "a revolved circle": closed((d) => revolved(d, circleAt(d, 0, 4)), (256 * PI) / 3),
  "a ring": closed((d) => revolved(d, circleAt(d, 5, 1)), 10 * PI * PI),
  "an apple": closed((d) => d.add(`DEGENERATE_TOROIDAL_SURFACE('',${d.axes()},3.,5.,.T.)`), spindle(3)),
  "a lemon": closed((d) => d.add(`DEGENERATE_TOROIDAL_SURFACE('',${d.axes()},3.,5.,.F.)`), spindle(-3)),
  "a lemon with a negative radius": closed((d) => d.add(`TOROIDAL_SURFACE('',${d.axes()},-3.,5.)`), spindle(-3)),
  "a faceted body": { text: partFile((d) => tetrahedron(d, true)), volume: 36 },
  "a shell whose faces share no edges": { text: partFile((d) => tetrahedron(d, false)), volume: 36 },
};

/** What lies between a curve and its chord, on the xy plane. */
const segment = (curve: Draw, x: number, y: number, area: number) => ({
  text: partFile((d) => {
    const [top, bottom] = [d.vertex(x, y, 0), d.vertex(x, -y, 0)];
    const edges = [d.edge(top, bottom, curve(d), ".F."), d.edge(bottom, top, d.line([x, 0, 0], [0, 1, 0]))];
    return d.sheet(d.face(d.add(`PLANE('',${d.axes()})`), [d.bound(...edges)]));
  }),
  area,
});

const polyline = (d: Draft, ...points: number[][]) =>
  d.add(`POLYLINE('',(${points.map(([x, y]) => d.point(x, y, 0))}))`);

const pieces = (d: Draft, ...curves: string[]) =>
  `'',(${curves.map((curve) => d.add(`COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,${curve})`))}),.F.`;

const loose = (member: Draw, area: number) => ({
  text: partFile((d) => d.add(`GEOMETRIC_SET('',(${member(d)}))`)),
  area,
});

const trimmed = (d: Draft, basis: string, from: number, to: number, sense: string) =>
  d.add(`TRIMMED_CURVE('',${basis},(PARAMETER_VALUE(${from})),(PARAMETER_VALUE(${to})),${sense},.PARAMETER.)`);

export const FOREIGN_SHEETS = {
  "a parabola": segment((d) => d.add(`PARABOLA('',${d.axes()},1.)`), 9, 6, 72),
  "a hyperbola": segment((d) => d.add(`HYPERBOLA('',${d.axes()},3.,3.)`), 5, 4, 20 - 9 * log(3)),
  "a Bézier curve": segment(
    (d) =>
      d.add(`BEZIER_CURVE('',2,(${d.point(9, -6, 0)},${d.point(-9, 0, 0)},${d.point(9, 6, 0)}),.UNSPECIFIED.,.F.,.F.)`),
    9,
    6,
    72,
  ),
  "a uniform spline": segment(
    (d) =>
      d.add(
        `UNIFORM_CURVE('',2,(${d.point(27, -12, 0)},${d.point(-9, 0, 0)},${d.point(27, 12, 0)}),.UNSPECIFIED.,.F.,.F.)`,
      ),
    9,
    6,
    72,
  ),
  "a trimmed circle in a surface curve": segment(
    (d) => d.add(`SURFACE_CURVE('',${trimmed(d, d.add(`CIRCLE('',${d.axes()},2.)`), 5, 1, ".F.")},(),.CURVE_3D.)`),
    0,
    2,
    2 * PI,
  ),
  "an offset circle": segment(
    (d) =>
      d.add(
        `OFFSET_CURVE_3D('',${d.add(`CIRCLE('',${d.axes([0, 0, 0], [0, 0, -1])},1.)`)},1.,.F.,${d.direction(0, 0, 1)})`,
      ),
    0,
    2,
    2 * PI,
  ),
  "a composite curve": segment(
    (d) =>
      d.add(
        `COMPOSITE_CURVE(${pieces(d, polyline(d, [4, -1], [0, -1]), trimmed(d, d.line([0, -1, 0], [0, 1, 0]), 0, 1, ".T."), polyline(d, [0, 1], [4, 1]))})`,
      ),
    4,
    1,
    8,
  ),
  "a rectangle of a cylinder": loose(
    (d) => d.add(`RECTANGULAR_TRIMMED_SURFACE('',${cylinder(d, 2)},5.,1.,0.,3.,.T.,.T.)`),
    6 * (2 * PI - 4),
  ),
  "a plane bounded by curves": loose((d) => {
    const outline = d.add(
      `OUTER_BOUNDARY_CURVE(${pieces(d, polyline(d, [0, 0], [4, 0], [4, 3]), polyline(d, [4, 3], [0, 0]))})`,
    );
    return d.add(`CURVE_BOUNDED_SURFACE('',${d.add(`PLANE('',${d.axes()})`)},(${outline}),.F.)`);
  }, 6),
  "an offset spline": {
    text: partFile((d) => {
      const rows = [0, 4].map((x) => `(${d.point(x, 0, x)},${d.point(x, 3, x)})`);
      const basis = d.add(`QUASI_UNIFORM_SURFACE('',1,1,(${rows}),.UNSPECIFIED.,.F.,.F.,.F.)`);
      const corners = [
        [0, 0],
        [4, 0],
        [4, 3],
        [0, 3],
      ].map(([x, y]) => d.point(x - 1, y, x + 1));
      const bound = d.add(`FACE_BOUND('',${d.add(`POLY_LOOP('',(${corners}))`)},.T.)`);
      return d.sheet(d.face(d.add(`OFFSET_SURFACE('',${basis},${Math.SQRT2},.F.)`), [bound]));
    }),
    area: 12 * Math.SQRT2,
  },
};

/** A ball of one inch, twice in a rack that is turned a quarter about z. */
export function assemblyFile(isParentFirst: boolean) {
  const d = new Draft();
  const [seat, first, second, home] = [
    d.axes([1, 0, 0]),
    d.axes([100, 0, 0]),
    d.axes([200, 0, 0], [1, 0, 0], [0, 0, 1]),
    d.axes(),
  ];
  const turned = d.axes([0, 0, 7], [0, 0, 1], [0, 1, 0]);
  const ball = d.product("ball", [seat, d.ball(1)], d.context({ inches: true }));
  const rack = d.product("rack", [first, second, home]);
  d.place(ball, seat, rack, first, isParentFirst);
  d.place(ball, seat, rack, second, isParentFirst);
  d.place(rack, home, d.product("top", [turned]), turned, isParentFirst);
  return d.text;
}
