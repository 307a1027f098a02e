import { spawn } from "node:child_process";
import { join } from "node:path";
import { chooseElectron } from "./runtime/choose";
import { SetupError } from "./runtime/setup-error";
import { ensureSystemPackages, hasDisplay } from "./runtime/system";

/** Playwright's global set-up. The tests inherit the runtime and the display as variables. */
export default async function setUp(): Promise<(() => void) | undefined> {
  const executable = chooseElectron(join(__dirname, ".."));
  process.env.ELECTRON_EXEC_PATH = executable;
  ensureSystemPackages(executable, hasDisplay() ? [] : ["Xvfb"]);
  return hasDisplay() ? undefined : startXvfb();
}

/** Starts Xvfb on a free display, and returns the function that ends it. */
function startXvfb(): Promise<() => void> {
  const options = ["-displayfd", "1", "-screen", "0", "1920x1200x24", "-nolisten", "tcp"];
  const server = spawn("Xvfb", [...options, "-noreset"], { stdio: ["ignore", "pipe", "ignore"] });
  return new Promise((resolve, reject) => {
    server.once("exit", (code) => reject(new SetupError(`Xvfb ended with code ${code}.`)));
    server.stdout.once("data", (display: Buffer) => {
      process.env.DISPLAY = `:${display.toString().trim()}`;
      resolve(() => void server.kill());
    });
  });
}
