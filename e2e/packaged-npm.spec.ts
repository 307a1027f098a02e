import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { DEBUGGING_FLAGS, expectToSolve, whileRunning } from "./support/shipped";

const ROOT = join(__dirname, "..");
const INSTALL = ["install", "--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error"];

// What `npm run` adds would let an install lean on the checkout.
const env = {
  ...process.env,
  PATH: process.env.PATH?.split(":")
    .filter((folder) => !folder.includes("node_modules"))
    .join(":"),
  npm_config_local_prefix: undefined,
};

function tarball(folder: string): string {
  execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], { cwd: ROOT });
  return join(folder, readdirSync(folder)[0]);
}

const gitUrl = () => `git+${pathToFileURL(ROOT)}`;

const INSTALLS = [
  { name: "from the tarball of npm pack", source: tarball, isGlobal: false },
  { name: "from a git URL of the last commit", source: gitUrl, isGlobal: false },
  { name: "globally from that git URL", source: gitUrl, isGlobal: true },
];

for (const { name, source, isGlobal } of INSTALLS) {
  test.describe(`installed ${name}`, () => {
    let prefix: string;
    let project: string;
    let executable: string;
    const run = (command: string, ...args: string[]) =>
      execFileSync(command, args, { cwd: project, env, encoding: "utf8", stdio: "pipe" });

    test.beforeAll(() => {
      test.setTimeout(600_000);
      prefix = mkdtempSync(join(tmpdir(), "lcp-lab install "));
      const spec = source(prefix);
      // Scripts in a prefix's lib folder see its global packages.
      project = join(prefix, "lib");
      mkdirSync(project);
      writeFileSync(join(project, "package.json"), "{}");
      run("npm", ...INSTALL, ...(isGlobal ? ["--global", "--prefix", prefix] : []), spec);
      executable = join(prefix, isGlobal ? "bin" : "lib/node_modules/.bin", "lcp-lab");
    });
    test.afterAll(() => rmSync(prefix, { recursive: true, force: true }));

    test("lcp-lab solve works", () => {
      const output = run(executable, "solve", "--family", "birge-gana", "--n", "4", "--json");
      expect(JSON.parse(output)).toMatchObject({ status: "solved", pivots: 15 });
    });

    test("the current Electron package comes along", () => {
      const major = (folder: string) =>
        parseInt(createRequire(join(folder, "package.json"))("electron/package.json").version);
      expect(major(join(project, "node_modules", "lcp-lab"))).toBe(major(ROOT));
    });

    test("lcp-lab finds a runtime and starts the app", async () => {
      const userData = join(project, "first-start");
      await whileRunning({ executable, args: [], userData }, () =>
        expect.poll(() => existsSync(join(userData, "Code Cache"))).toBe(true),
      );
    });

    test("the app that lcp-lab opens solves the first problem", async () => {
      const userData = join(project, "user-data");
      const wrapper = join(project, "debuggable-electron");
      const script = `#!/bin/sh\nexec "$ELECTRON_EXEC_PATH" ${DEBUGGING_FLAGS.join(" ")} "$@"\n`;
      writeFileSync(wrapper, script, { mode: 0o755 });
      await whileRunning(
        { executable, args: [], userData, env: { LCP_LAB_ELECTRON: wrapper } },
        () => expectToSolve(userData),
      );
    });

    test("import and require give the same API, and nothing else is exported", () => {
      const script = `
        const required = require("lcp-lab/core");
        import("lcp-lab/core").then((imported) => console.log(JSON.stringify({
          solve: typeof imported.solve,
          differing: Object.keys(required).filter((key) => imported[key] !== required[key]),
        })));`;
      expect(JSON.parse(run("node", "-e", script))).toEqual({ solve: "function", differing: [] });
      for (const other of ["lcp-lab", "lcp-lab/out/node/cli.js"]) {
        expect(() => run("node", "-e", `require("${other}")`)).toThrow(/PATH_NOT_EXPORTED/);
      }
    });

    test("the API has types that stand on their own", () => {
      const files = ["script.mts", "script.cts"];
      const script = `import { solve } from "lcp-lab/core";
        // @ts-expect-error This is an error only if solve has a real type.
        export const wrong: number = solve;`;
      for (const file of files) writeFileSync(join(project, file), script);
      const tsc = require.resolve("typescript/bin/tsc");
      expect(run("node", tsc, "--strict", "--noEmit", "--module", "nodenext", ...files)).toBe("");
    });
  });
}
