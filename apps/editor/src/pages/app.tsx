import type { ReactNode } from "react";
import type { Keyring } from "../api/keyring.ts";
import { HomePage } from "./home-page.tsx";
import { PartLoader } from "./part-loader.tsx";

export function App({ keyring, partId }: { keyring: Keyring; partId: string | undefined }): ReactNode {
  return partId ? <PartLoader keyring={keyring} partId={partId} /> : <HomePage keyring={keyring} />;
}
