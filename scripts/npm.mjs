import { spawnSync } from "node:child_process";

/** Runs the npm that started this script, with no shell between, and says whether it succeeded. */
export function npm(args, env = {}) {
  const { npm_execpath: npmCli } = process.env;
  if (!npmCli) throw new Error("Start this script with `npm run`.");
  const options = { stdio: "inherit", env: { ...process.env, ...env } };
  return spawnSync(process.execPath, [npmCli, ...args], options).status === 0;
}

/** Installs quietly into `folder`, even under an `npm install --global`, or ends the process. */
export function installInto(folder, args) {
  const where = ["--global=false", "--prefix", folder, "--no-save"];
  const how = ["--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
  if (!npm(["install", ...where, ...how, ...args])) process.exit(1);
}
