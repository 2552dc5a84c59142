import { blends } from "./blend-trial.ts";
import { booleans } from "./boolean-trial.ts";
import type { Suite } from "./trial.ts";

export const SUITES: Readonly<Record<string, Suite>> = { booleans, blends };
