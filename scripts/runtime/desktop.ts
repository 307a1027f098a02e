import { chooseElectron } from "./choose";
import { SetupError } from "./setup-error";
import { ensureSystemPackages, hasDisplay, isRoot } from "./system";

export interface Runtime {
  readonly executable: string;
  readonly flags: readonly string[];
}

/** An Electron that can open a window on the user's display, for the package at `root`. */
export function desktopRuntime(root: string): Runtime {
  if (!hasDisplay()) {
    throw new SetupError(
      "LCP Lab needs a display, and neither DISPLAY nor WAYLAND_DISPLAY is set. Start it from a desktop session, or through `ssh -X` or `xvfb-run`. The other commands of lcp-lab need none.",
    );
  }
  const executable = chooseElectron(root);
  ensureSystemPackages(executable, []);
  // Chromium refuses to start its sandbox as root.
  return { executable, flags: isRoot() ? ["--no-sandbox"] : [] };
}
