import { spawnSync } from "node:child_process";
import { copyFileSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { cachePath, fillOnce } from "./cache";
import { SetupError } from "./setup-error";

const INSTALLER_FILES = ["install.js", "package.json", "checksums.json"];

export interface OfficialRelease {
  readonly version: string;
  /** The package.json of the `electron` package. */
  readonly manifest: string;
  /** Where the runtime is, or will be. */
  readonly folder: string;
}

/** The release that the `electron` dependency of the package at `root` stands for. */
export function officialRelease(root: string): OfficialRelease {
  const manifest = createRequire(join(root, "package.json")).resolve("electron/package.json");
  const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version: string };
  const folder = cachePath(`electron-${version}-${process.platform}-${process.arch}`);
  return { version, manifest, folder };
}

/** The executable of the official Electron, which is downloaded on first use. */
export function officialExecutable(release: OfficialRelease): string {
  fillOnce(release.folder, (draft) => download(release, draft));
  return join(release.folder, "dist", readFileSync(join(release.folder, "path.txt"), "utf8"));
}

/** Electron's installer unpacks beside itself, so a copy of it runs in the folder to fill. */
function download({ version, manifest }: OfficialRelease, folder: string): void {
  console.error(`Downloading Electron ${version}…`);
  for (const file of INSTALLER_FILES) {
    copyFileSync(join(dirname(manifest), file), join(folder, file));
  }
  const libraries = createRequire(manifest).resolve.paths("@electron/get") ?? [];
  const { status, stderr } = spawnSync(process.execPath, [join(folder, "install.js")], {
    env: { ...process.env, NODE_PATH: libraries.join(delimiter) },
    encoding: "utf8",
  });
  if (status === 0) return;
  const reason = /^\w*Error\b.*/m.exec(stderr)?.[0] ?? stderr.trim();
  throw new SetupError(`Electron ${version} could not be downloaded (${reason}).`);
}
