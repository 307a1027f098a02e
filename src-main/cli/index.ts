import { readFileSync } from "node:fs";
import { Command } from "commander";
import type { MethodId } from "../../src-core/algorithms/methods";
import { completeProblem, readProblem } from "../../src-core/formats/import/read";
import { InputError, messageOf } from "../../src-core/numbers/input-error";
import { generate } from "../../src-core/problem/families";
import { solve } from "../../src-core/run/solve";
import { openApp } from "./open";

const program = new Command("lcp-lab");
program.command("open [FILE]", { isDefault: true }).action(async (file?: string) => {
  process.exitCode = await openApp(file);
});
program
  .command("solve [FILE]")
  .option("--family <ID>")
  .option("--n <N>", "the order", Number)
  .option("--algorithm <ID>")
  .option("--json")
  .action(
    async (
      file: string | undefined,
      flags: { family?: string; n: number; algorithm?: MethodId },
    ) => {
      const problem = file
        ? completeProblem(await readProblem(readFileSync(file)))
        : generate(flags.family ?? "", flags.n);
      const { verdict, pivots, seconds } = solve(problem, { algorithm: flags.algorithm });
      console.log(JSON.stringify({ ...verdict, pivots, seconds }));
    },
  );
program.parseAsync().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = error instanceof InputError ? 2 : 1;
});
