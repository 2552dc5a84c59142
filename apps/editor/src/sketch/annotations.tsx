// A sketch's dimensions, and the badges of its other constraints.
import type { Vec2 } from "@knotwork/math";
import { evaluateExpression } from "@knotwork/part";
import { createElement, type ReactNode, useMemo, useState } from "react";
import type { Vector2 } from "three";
import { useStore } from "zustand";
import { useUnit } from "../ui/preferences.ts";
import { pointOnPlane } from "../viewport/sketch-binding.ts";
import { useDrag } from "../viewport/use-drag.ts";
import type { Screen } from "../viewport/use-screen.ts";
import { useSession } from "../workspace/context.ts";
import { anchorOf, dimensionLines } from "./dimension-lines.ts";
import type { SolvedSketch } from "./open-sketch.ts";
import { middle, minus, outlineOf } from "./plane.ts";
import { RELATION_ICONS, ruleText, valueText } from "./rule-words.ts";
import { isDimension, type Rule, type Sheet } from "./sheet.ts";
import { ValueInput } from "./value-input.tsx";

interface Props {
  readonly sketch: SolvedSketch;
  /** As the gesture in hand has it. */
  readonly sheet: Sheet;
  readonly screen: Screen;
}

const NAMES_A_PARAMETER = /(?<![\p{L}\p{N}_.])(?!(um|mm|cm|m|in|ft|deg|rad)\b)[\p{L}_]/u;
const MARGIN_PIXELS = 30;
const BADGE_PIXELS = 17;
/** Beyond this many, and for points on curves, only the badges of the selected and hovered things are shown. */
const MAX_BADGES = 30;

export function Annotations(props: Props): ReactNode {
  const { sketch, sheet, screen } = props;
  const { sketcher } = useSession();
  const { tool, selection, cursor } = useStore(sketcher.store);
  const rules = Object.entries(sheet.rules).filter(([, rule]) =>
    rule.of.every((name) => sheet.entity(name) ?? sheet.point(name)),
  );
  // Two points that meet show that by themselves.
  const relations = rules.filter(
    ([, rule]) => !isDimension(rule) && (rule.type !== "coincident" || rule.of.some((name) => sheet.entity(name))),
  );
  const matters = ([id, { of }]: [string, Rule]): boolean =>
    sketch.conflict.includes(id) || [id, ...of].some((name) => selection.includes(name) || name === cursor?.hit);
  const stacks = new Map<string, number>();
  return (
    <div className="annotations" data-busy={tool !== undefined}>
      <svg className="overlay" aria-hidden>
        <marker
          id="arrowhead"
          viewBox="0 0 10 6"
          refX={10}
          refY={3}
          markerWidth={9}
          markerHeight={6}
          orient="auto-start-reverse"
        >
          <path d="M0 0L10 3L0 6Z" />
        </marker>
      </svg>
      {rules.map(([id, rule]) => isDimension(rule) && <Dimension key={id} id={id} rule={rule} {...props} />)}
      {relations
        .filter((entry) => matters(entry) || (relations.length <= MAX_BADGES && entry[1].type !== "coincident"))
        .map(([id, rule]) => {
          const name =
            rule.of.find((it) => sheet.point(it)) ?? rule.of.findLast((it) => it in sheet.entities) ?? rule.of[0];
          const { left, top } = screen.at(sheet.point(name) ?? halfwayAlong(sheet, name));
          const place = stacks.get(name) ?? 0;
          stacks.set(name, place + 1);
          return (
            <button
              key={id}
              type="button"
              className="rule-badge"
              tabIndex={-1}
              aria-label={ruleText(sheet, rule)}
              title={ruleText(sheet, rule)}
              aria-pressed={selection.includes(id)}
              data-faulty={sketch.conflict.includes(id)}
              style={{ left: left + place * BADGE_PIXELS, top }}
              onClick={() => sketcher.toggle(id)}
            >
              {createElement(RELATION_ICONS[rule.type as keyof typeof RELATION_ICONS])}
            </button>
          );
        })}
    </div>
  );
}

function halfwayAlong(sheet: Sheet, id: string): Vec2 {
  const entity = sheet.entity(id);
  const points = entity ? outlineOf(entity) : [];
  return points.length > 0 ? middle(points[(points.length - 1) >> 1], points[points.length >> 1]) : [0, 0];
}

function Dimension({ id, rule, sketch, sheet, screen }: Props & { id: string; rule: Rule }): ReactNode {
  const { sketcher } = useSession();
  const unit = useUnit();
  const asked = useStore(sketcher.store, ({ asking }) => asking === id);
  const selected = useStore(sketcher.store, ({ selection }) => selection.includes(id));
  const [moved, setMoved] = useState<Vec2>();
  const ask = (asking: string | undefined): void => sketcher.store.setState({ asking });
  const labelAt = (pixel: Vector2): Vec2 | undefined => {
    const point = pointOnPlane(screen.view, pixel, sketch.backdrop.placement);
    return point && minus(point, anchorOf(sheet, rule));
  };
  const drag = useDrag(
    () => ({
      move: (pixel) => setMoved(labelAt(pixel)),
      cancel: () => setMoved(undefined),
      end(pixel) {
        const [x, y] = labelAt(pixel)?.map((it) => Number(it.toPrecision(4))) ?? [0, 0];
        sketcher.open.change(
          ({ rules }) => rules[id] && Object.assign(rules, { [id]: { ...rules[id], label: [x, y] } }),
        );
        setMoved(undefined);
      },
    }),
    () => sketcher.toggle(id),
  );
  const margin = MARGIN_PIXELS * screen.view.scale;
  const lines = useMemo(
    () => sheet.measure(rule) !== undefined && dimensionLines(sheet, { ...rule, label: moved ?? rule.label }, margin),
    [sheet, rule, moved, margin],
  );
  if (!lines) return null;
  const fault = sketch.faults.get(id);
  const faulty = fault !== undefined || sketch.conflict.includes(id);
  const text = fault
    ? String(rule.value)
    : rule.reference
      ? `(${valueText(rule, sheet.measure(rule) ?? 0, unit)})`
      : valueText(rule, evaluateExpression(String(rule.value), sketch.parameters), unit);
  return (
    <>
      <svg className="overlay dimension-lines" data-faulty={faulty} aria-hidden>
        <path className="leaders" d={lines.leaders.map(screen.path).join("")} />
        <path
          d={screen.path(lines.span)}
          markerStart={rule.type === "radius" ? undefined : "url(#arrowhead)"}
          markerEnd="url(#arrowhead)"
        />
      </svg>
      {asked ? (
        <ValueInput
          className="dimension-value"
          aria-label="Dimension"
          autoFocus
          style={screen.at(lines.label)}
          rule={sheet.asShown(rule)}
          onValue={(value) => sketcher.open.setValue(id, value)}
          onDone={() => ask(undefined)}
        />
      ) : (
        <button
          type="button"
          className="dimension-value"
          tabIndex={-1}
          aria-label={ruleText(sheet, rule)}
          aria-pressed={selected}
          data-faulty={faulty}
          title={
            fault ??
            (rule.reference ? "Other dimensions decide this size." : `${rule.value}. Double-click to change it.`)
          }
          style={screen.at(lines.label)}
          onDoubleClick={() => ask(id)}
          {...drag}
        >
          {NAMES_A_PARAMETER.test(String(rule.value)) && <i>ƒ </i>}
          {text}
        </button>
      )}
    </>
  );
}
