// For `npm install --global <git URL>`, npm prepares a temporary clone with a second install. That
// one inherits --global, and replaces the package's folder and its dependencies with a link to the
// clone, which is then deleted. This puts both back before npm unpacks the package there.
import { existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { installInto } from "./npm.mjs";

const { npm_config_global: isGlobal, npm_config_global_prefix: prefix } = process.env;
const clone = realpathSync(".");

if (isGlobal === "true" && basename(clone).startsWith("git-clone")) {
  const { name, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const folder = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", name);
  if (existsSync(folder) && realpathSync(folder) === clone) {
    unlinkSync(folder);
    mkdirSync(folder);
    const specs = Object.entries(dependencies).map((entry) => entry.join("@"));
    installInto(folder, specs);
  }
}
