// Runs the unit tests and the end-to-end tests, and closes with one count for both.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { npm } from "./npm.mjs";

const REPORT = resolve(".cache", "test-report.json");

const SUITES = [
  {
    args: ["test:unit", "--", "--reporter=default", "--reporter=json", `--outputFile=${REPORT}`],
    count: (report) => [report.numPassedTests, report.numFailedTests, report.numPendingTests],
  },
  {
    args: ["test:e2e", "--", "--reporter=list,json"],
    count: ({ stats }) => [stats.expected, stats.unexpected + stats.flaky, stats.skipped],
  },
];

const total = { passed: 0, failed: 0, skipped: 0 };
for (const { args, count } of SUITES) {
  rmSync(REPORT, { force: true });
  const succeeded = npm(["run", ...args], { PLAYWRIGHT_JSON_OUTPUT_FILE: REPORT });
  const [passed, failed, skipped] = existsSync(REPORT)
    ? count(JSON.parse(readFileSync(REPORT, "utf8")))
    : [0, 0, 0];
  total.passed += passed;
  // A suite that could not start has failed, though none of its tests did.
  total.failed += succeeded ? failed : Math.max(failed, 1);
  total.skipped += skipped;
}
console.log(`\n${total.passed} passed, ${total.failed} failed, ${total.skipped} skipped`);
process.exitCode = total.failed === 0 ? 0 : 1;
