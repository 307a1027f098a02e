// Runs before anything is installed, so it may import only Node's own modules.
import { existsSync, readFileSync } from "node:fs";
import { installInto } from "./npm.mjs";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const { dependencies, devDependencies } = readJson("package.json");
const { packages: locked } = readJson("package-lock.json");

function isInstalled(name) {
  const folder = `node_modules/${name}`;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) && readJson(manifest).version === locked[folder]?.version;
}

// npm writes this file last, so an interrupted install lacks it.
const complete = existsSync("node_modules/.package-lock.json");
if (!complete || !Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.log("Installing dependencies…");
  installInto(process.cwd(), ["--include=dev"]);
}
