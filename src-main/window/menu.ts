import { basename, dirname } from "node:path";
import type { MenuItemConstructorOptions as Item } from "electron";
import type { MenuCommand, Request } from "../../src-core/protocol/channels";
import type { Preferences } from "../files/settings";

export interface MenuParts {
  readonly platform: NodeJS.Platform;
  readonly recent: readonly string[];
  readonly theme: Preferences["theme"];
  file(command: Request<"document:command">): void;
  openRecent(path: string): void;
  clearRecent(): void;
  setTheme(theme: Preferences["theme"]): void;
  /** Hands a command to the window. */
  tell(command: MenuCommand): void;
}

const SEPARATOR: Item = { type: "separator" };
const TABS = ["problem", "history", "compare", "charts", "geometry"] as const;
const THEMES = ["system", "light", "dark"] as const;

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

const item = (label: string, accelerator: string | undefined, click: () => void): Item => ({
  label,
  accelerator,
  click,
});

export function menuTemplate(parts: MenuParts): Item[] {
  const { platform, tell } = parts;
  const told = (label: string, accelerator: string | undefined, command: MenuCommand): Item =>
    item(label, accelerator, () => tell(command));
  const edit: Item[] = [
    told("Undo", "CmdOrCtrl+Z", "undo"),
    told("Redo", platform === "win32" ? "Ctrl+Y" : "CmdOrCtrl+Shift+Z", "redo"),
    SEPARATOR,
    { role: "cut" },
    { role: "copy" },
    { role: "paste" },
    { role: "selectAll" },
  ];
  const view: Item[] = [
    ...TABS.map((tab, at) => told(capitalised(tab), `CmdOrCtrl+${at + 1}`, `tab:${tab}`)),
    SEPARATOR,
    { label: "Theme", submenu: themeItems(parts) },
    { role: "zoomIn" },
    { role: "zoomOut" },
    { role: "resetZoom" },
    { role: "togglefullscreen" },
  ];
  const run = [told("Run", "CmdOrCtrl+Enter", "run"), told("Cancel", "CmdOrCtrl+.", "cancel")];
  const help = [
    told("Examples and Tour", undefined, "examples"),
    told("Help and Glossary", "F1", "help"),
  ];
  const onMac = (items: Item[]): Item[] => (platform === "darwin" ? items : []);
  return [
    ...onMac([{ role: "appMenu" }]),
    { label: "&File", submenu: fileItems(parts) },
    { label: "&Edit", submenu: edit },
    { label: "&View", submenu: view },
    { label: "&Solve", submenu: run },
    ...onMac([{ role: "windowMenu" }]),
    { label: "&Help", role: "help", submenu: help },
  ];
}

function fileItems(parts: MenuParts): Item[] {
  const { file, tell, platform } = parts;
  return [
    item("New", "CmdOrCtrl+N", () => file("new")),
    item("Open…", "CmdOrCtrl+O", () => file("open")),
    { label: "Open Recent", submenu: recentItems(parts) },
    SEPARATOR,
    item("Save", "CmdOrCtrl+S", () => file("save")),
    item("Save As…", "CmdOrCtrl+Shift+S", () => file("save-as")),
    SEPARATOR,
    item("Add Problem…", "CmdOrCtrl+Shift+N", () => tell("new-problem")),
    item("Import Problem…", "CmdOrCtrl+I", () => file("import")),
    item("Export Problem…", "CmdOrCtrl+E", () => tell("export-problem")),
    item("Export Report as PDF…", "CmdOrCtrl+P", () => tell("export-report")),
    SEPARATOR,
    { role: platform === "darwin" ? "close" : "quit" },
  ];
}

function recentItems({ recent, openRecent, clearRecent }: MenuParts): Item[] {
  // A single ampersand would mark the next letter as a shortcut, and vanish.
  const labelOf = (path: string): string =>
    `${basename(path)} — ${dirname(path)}`.replaceAll("&", "&&");
  return [
    ...recent.map((path) => item(labelOf(path), undefined, () => openRecent(path))),
    ...(recent.length > 0 ? [SEPARATOR] : []),
    { label: "Clear Recent", enabled: recent.length > 0, click: clearRecent },
  ];
}

const themeItems = ({ theme, setTheme }: MenuParts): Item[] =>
  THEMES.map((name) => ({
    label: capitalised(name),
    type: "radio",
    checked: name === theme,
    click: () => setTheme(name),
  }));
