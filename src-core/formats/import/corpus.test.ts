import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { solve } from "../../run/solve";
import { completeProblem, readProblem } from "./read";

const corpus = process.env.LCP_LAB_CORPUS;
const KNOWN_Z = {
  "lcp_CPS_2.dat": ["0", "1", "3"],
  "lcp_deudeu.dat": ["4/3", "7/3"],
  "lcp_deudeu_block.dat": ["4/3", "7/3"],
};

test("exact lemke solves every file of the Siconos corpus", async ({ skip }) => {
  skip(!corpus, "LCP_LAB_CORPUS is not set");
  const folder = join(corpus, "siconos");
  const names = readdirSync(folder).filter((name) => name.endsWith(".dat"));
  expect(names).toEqual(expect.arrayContaining(Object.keys(KNOWN_Z)));
  for (const name of names) {
    const reading = await readProblem(readFileSync(join(folder, name)));
    expect(reading.format, name).toContain("Siconos");
    const { verdict } = solve(completeProblem(reading), { algorithm: "lemke" });
    expect(verdict, name).toMatchObject({ status: "solved", z: KNOWN_Z[name] ?? verdict.z });
  }
});
