import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import envPaths from "env-paths";

/** A place in the user's cache, since the package itself may be installed read-only. */
export function cachePath(name: string): string {
  return join(envPaths("lcp-lab", { suffix: "" }).cache, name);
}

/** Makes `folder` appear whole or not at all, even if interrupted or done by two at once. */
export function fillOnce(folder: string, fill: (draft: string) => void): void {
  if (existsSync(folder)) return;
  mkdirSync(cachePath("."), { recursive: true });
  const draft = mkdtempSync(cachePath("draft-"));
  try {
    fill(draft);
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
