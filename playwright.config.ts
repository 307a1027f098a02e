import { defineConfig } from "@playwright/test";

const PACKAGED = "packaged*.spec.ts";

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./scripts/e2e-setup.ts",
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // Generous, because no test here measures speed.
  timeout: 180_000,
  expect: { timeout: 40_000 },
  projects: [
    { name: "app", testMatch: "*.spec.ts", testIgnore: PACKAGED },
    { name: "packaged", testMatch: PACKAGED },
    { name: "screenshots", testDir: "docs/shots" },
    { name: "bench", testDir: "bench/app", timeout: 600_000, expect: { timeout: 120_000 } },
  ],
});
