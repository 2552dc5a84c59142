// The kernel's errors, without the ids and persistent names that only a part file's author knows.
import type { Feature, FeatureError } from "@knotwork/part";
import { formatSize, type Unit } from "../ui/quantities.ts";

const SIZE = /(works? is (?:about )?)?(-?\d+(?:\.\d+)?(?:e[+-]?\d+)?) mm(?![\w²³])/g;
/** A limit must still work once it is converted and rounded to four digits. */
const WITHIN = 0.9995;

export function errorText(
  { code, message, place }: FeatureError,
  features: readonly Feature[],
  unit: Unit = "mm",
): string {
  if (code === "sketch-conflict") return "Some of its constraints can't all hold. Open the sketch to see which.";
  if (code === "lost-pick" && (place?.face ?? place?.edge) && place?.argument !== "regions") {
    return `${place?.face ? "A face" : "An edge"} that was picked is gone, after a change further up.`;
  }
  if (/^There is no "[^"]+" in this part\./.test(message)) return "A feature that it needs has been deleted.";
  const plain = message
    .replace(/^constraints\..*?\.value(:?)/, "A dimension$1")
    .replace(
      SIZE,
      (_, limit = "", size) => limit + formatSize(Number(size) * (limit && unit !== "mm" ? WITHIN : 1), unit),
    );
  const named = plain.replace(/"([^"]+)"/g, (quoted, id) => {
    const name = features.find((feature) => feature.id === id)?.name;
    return name ? `"${name}"` : quoted;
  });
  const marked = [place?.edge, place?.face].filter((name) => name !== undefined);
  const text = marked.reduce((rest, name) => rest.replaceAll(`"${name}"`, "marked in red"), named);
  return text.charAt(0).toUpperCase() + text.slice(1);
}
