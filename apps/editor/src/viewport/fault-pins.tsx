import { TriangleAlert } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { useKernel, useWorkspace } from "../workspace/context.ts";
import { anchorOf, culpritsOf, locate } from "./locate.ts";
import { useScreen } from "./use-screen.ts";

/** Marks the place at which each feature failed, where its error has one. */
export function FaultPins(): ReactNode {
  const errors = useKernel((state) => state.errors);
  const items = useKernel((state) => state.inputs ?? state.items);
  const features = useWorkspace((state) => state.part.features);
  const open = useWorkspace((state) => state.draft?.feature);
  const { at } = useScreen();
  const pins = useMemo(
    () =>
      errors.flatMap((error) => {
        const [found] = culpritsOf(error, items).flatMap((culprit) => locate(culprit, items));
        const point = error.place?.point ?? (found && anchorOf(found)?.toArray());
        return point ? [{ ...error, point }] : [];
      }),
    [errors, items],
  );
  return pins.map(({ feature, point, message }) => (
    <span key={feature} className="name-tag fault-pin" style={at(point)} title={message}>
      <TriangleAlert /> {[...features, open].find((it) => it?.id === feature)?.name ?? feature} fails here
    </span>
  ));
}
