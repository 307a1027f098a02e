import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium, expect, type Browser, type Page } from "@playwright/test";

/** Lets a test drive the window. Playwright's own way in needs the inspector, which is fused off. */
export const DEBUGGING_FLAGS = ["--remote-debugging-port=0", "--no-sandbox"];

interface Command {
  executable: string;
  args: string[];
  userData: string;
  env?: Record<string, string>;
}

/** Runs `check` while a command that starts the app is running. */
export async function whileRunning(command: Command, check: () => Promise<void>): Promise<void> {
  const child = spawn(command.executable, command.args, {
    env: { ...process.env, LCP_LAB_USER_DATA: command.userData, ...command.env },
    stdio: "ignore",
    detached: true,
  });
  const exited = once(child, "exit");
  try {
    await check();
    expect(child.exitCode).toBeNull();
  } finally {
    // Asked politely, the app would wait for an answer about its unsaved run. The whole group
    // goes, since the command may be a launcher.
    if (child.pid && child.exitCode === null) process.kill(-child.pid, "SIGKILL");
    await exited;
  }
}

/** The window of an app that was started with DEBUGGING_FLAGS. */
export async function connectTo(userData: string): Promise<{ browser: Browser; page: Page }> {
  const portFile = join(userData, "DevToolsActivePort");
  const port = () => (existsSync(portFile) ? parseInt(readFileSync(portFile, "utf8")) : NaN);
  await expect.poll(port).toBeGreaterThan(0);
  const address = `http://127.0.0.1:${port()}`;
  await expect.poll(async () => (await fetch(`${address}/json`)).text()).toContain("index.html");
  const browser = await chromium.connectOverCDP(address, { noDefaults: true });
  return { browser, page: browser.contexts()[0].pages()[0] };
}

export async function expectToSolve(userData: string): Promise<void> {
  const { browser, page } = await connectTo(userData);
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await expect(page.getByRole("status").filter({ hasText: "Solved · 15 pivots" })).toBeVisible();
  await browser.close();
}
