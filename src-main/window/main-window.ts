import { join } from "node:path";
import { BrowserWindow, nativeTheme, screen } from "electron";
import icon from "../../build/icon.png?asset";
import type { Settings } from "../files/settings";

const LEAST = { minWidth: 1100, minHeight: 620 };

export function createWindow(settings: Settings): BrowserWindow {
  const { width, height, maximized } = settings.get("window");
  const room = screen.getPrimaryDisplay().workAreaSize;
  nativeTheme.themeSource = settings.get("theme");
  const window = new BrowserWindow({
    ...LEAST,
    width: Math.min(width, room.width),
    height: Math.min(height, room.height),
    title: "LCP Lab",
    icon,
    backgroundColor: nativeTheme.shouldUseDarkColors ? "#17191d" : "#fdfcfa",
    webPreferences: {
      preload: join(__dirname, "..", "preload", "index.js"),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();
  window.on("page-title-updated", (event) => event.preventDefault());
  window.on("close", () => {
    const { width, height } = window.getNormalBounds();
    settings.set({ window: { width, height, maximized: window.isMaximized() } });
  });
  return window;
}
