// A build report for people to read.
import type { BodyReport, Build, Report } from "@knotwork/part";
import { complain, counted, say } from "./terminal.ts";

const SHOWN_DIGITS = 7;

const figure = (value: number): string => String(Number(value.toPrecision(SHOWN_DIGITS)));

/** The build adds what a report leaves out: the bodies' names, and the sketches where there is nothing else. */
export function printSummary(file: string, { bodies, errors, buildMs }: Report, build?: Build): void {
  if (bodies.length > 0 || errors.length === 0) {
    say(`${file}: ${counted(bodies.length, "body", "bodies")} in ${buildMs.toFixed(1)} ms`);
  }
  const names = new Map(build?.bodies.map(({ id, name }) => [id, name]));
  for (const body of bodies) printBody(body, names.get(body.id));
  if (bodies.length === 0 && errors.length === 0) {
    for (const { id, item } of build?.datums ?? []) say(`  ${id}: ${item.kind}`);
  }
  for (const { feature, code, message } of errors)
    complain(`${file}: ${feature ? `${feature}: ` : ""}${message} [${code}]`);
}

function printBody(body: BodyReport, name?: string): void {
  const [least, most] = body.bounds;
  const facts = [
    body.valid ? body.kind : `INVALID ${body.kind}`,
    body.pieces !== 1 && counted(body.pieces, "piece"),
    body.pieces > 0 && `${most.map((end, axis) => figure(end - least[axis])).join(" × ")} mm`,
    body.volume !== 0 && `volume ${figure(body.volume)} mm³`,
    body.area === 0 ? `length ${figure(body.length)} mm` : `area ${figure(body.area)} mm²`,
    body.faces > 0 && counted(body.faces, "face"),
    counted(body.edges, "edge"),
  ];
  const label = name && name !== body.id ? `${body.id} "${name}"` : body.id;
  say(`  ${label}: ${facts.filter(Boolean).join(", ")}`);
  if (!body.valid && body.kind === "mesh")
    say("    It is open. mesh.repair fills flat holes, and says where any other is.");
  for (const face of body.topology?.faces ?? [])
    say(`    face ${face.name}: ${face.surface}, ${figure(face.area)} mm²`);
  for (const edge of body.topology?.edges ?? []) say(`    edge ${edge.name}: ${figure(edge.length)} mm`);
  for (const definition of body.geometry ?? []) say(`    ${JSON.stringify(definition)}`);
}
