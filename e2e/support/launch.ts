import { join } from "node:path";
import { _electron, type ElectronApplication, type Page } from "@playwright/test";

export const ROOT = join(__dirname, "..", "..");
const CONTENT_SIZE = { width: 1280, height: 720 };

export interface LaunchOptions {
  /** The folder for the app's settings and session. Launch on it again to test a restart. */
  userData: string;
  /** What follows the app on its command line, such as a file to open. */
  args?: string[];
  env?: Record<string, string>;
  /** Another Electron than the one that the global set-up chose. */
  executablePath?: string;
  /** Leave the window as the app sizes it. */
  keepSize?: boolean;
}

/** Starts the built app in the real Electron, and waits for its window. */
export async function launchApp({
  userData,
  args = [],
  env = {},
  executablePath = process.env.ELECTRON_EXEC_PATH,
  keepSize = false,
}: LaunchOptions): Promise<{ app: ElectronApplication; page: Page }> {
  const app = await _electron.launch({
    executablePath,
    args: [ROOT, ...args],
    env: { ...process.env, LCP_LAB_USER_DATA: userData, ...env },
  });
  const page = await app.firstWindow();
  await page.waitForLoadState();
  if (keepSize) return { app, page };
  const window = await app.browserWindow(page);
  await window.evaluate((it, { width, height }) => it.setContentSize(width, height), CONTENT_SIZE);
  await page.waitForFunction(
    ({ width, height }) => innerWidth === width && innerHeight === height,
    CONTENT_SIZE,
  );
  return { app, page };
}
