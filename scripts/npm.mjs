import { spawnSync } from "node:child_process";

/** Runs the npm that started this script, with no shell between, and says whether it succeeded. */
export function npm(args, env = {}) {
  const { npm_execpath: npmCli } = process.env;
  if (!npmCli) throw new Error("Start this script with `npm run`.");
  const options = { stdio: "inherit", env: { ...process.env, ...env } };
  return spawnSync(process.execPath, [npmCli, ...args], options).status === 0;
}
