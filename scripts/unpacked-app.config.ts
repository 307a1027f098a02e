import { rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Configuration } from "electron-builder";
import installers from "../electron-builder.config";
import { chooseElectron } from "./runtime/choose";

/** The packaged Linux app as a plain folder, for testing, on whichever Electron is at hand. */
export default {
  ...installers,
  directories: { output: "dist/test" },
  linux: { ...installers.linux, target: "dir" },
  electronDist: dirname(chooseElectron(process.cwd())),
  async afterExtract({ appOutDir }) {
    for (const launcher of ["app", "default_app.asar"]) {
      await rm(join(appOutDir, "resources", launcher), { recursive: true, force: true });
    }
  },
} satisfies Configuration;
