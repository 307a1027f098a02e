import { existsSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { FALLBACK_VERSION, fallbackExecutable, HAS_FALLBACK } from "./fallback";
import { officialExecutable, officialRelease } from "./official";
import { SetupError } from "./setup-error";

/** The Electron executable for the package at `root`. `LCP_LAB_ELECTRON` forces a choice. */
export function chooseElectron(root: string): string {
  const forced = process.env.LCP_LAB_ELECTRON;
  if (!forced) return officialOrFallback(root);
  if (forced === "official") return officialExecutable(officialRelease(root));
  if (forced === "registry") return announcedFallback();
  if (statSync(forced, { throwIfNoEntry: false })?.isFile()) return resolve(forced);
  throw new SetupError(
    `LCP_LAB_ELECTRON is "${forced}". It must be "official", "registry" or the path of an Electron executable.`,
  );
}

function officialOrFallback(root: string): string {
  const release = officialRelease(root);
  const failureNote = `${release.folder}.failed`;
  if (existsSync(release.folder) || !existsSync(failureNote)) {
    try {
      return officialExecutable(release);
    } catch (error) {
      if (!HAS_FALLBACK || !(error instanceof SetupError)) throw error;
      console.error(error.message);
      writeFileSync(failureNote, `${error.message}\n`);
    }
  }
  return announcedFallback();
}

function announcedFallback(): string {
  const executable = fallbackExecutable();
  console.error(
    `Using Electron ${FALLBACK_VERSION}, which is old and gets no security fixes; set LCP_LAB_ELECTRON=official to download the current one.`,
  );
  return executable;
}
