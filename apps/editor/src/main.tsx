import { createRoot } from "react-dom/client";
import { Keyring } from "./api/keyring.ts";
import { App } from "./pages/app.tsx";
import { applyTheme } from "./ui/preferences.ts";
import "./styles/index.css";

const partId = /^\/p\/([^/]+)\/?$/.exec(location.pathname)?.[1];
const keyring = new Keyring(localStorage);

/** Moves a token out of the address, so that it is neither bookmarked nor copied by accident. */
function takeToken(): boolean {
  const token = new URLSearchParams(location.hash.slice(1)).get("token");
  if (!token) return false;
  keyring.add(token, partId);
  history.replaceState(null, "", location.pathname);
  return true;
}

applyTheme();
takeToken();
// A link pasted into this tab differs only in its fragment, so the browser loads nothing by itself.
addEventListener("hashchange", () => takeToken() && location.reload());

const root = document.getElementById("root");
if (root) createRoot(root).render(<App keyring={keyring} partId={partId} />);
