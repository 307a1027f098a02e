import { describe, expect, test, vi } from "vitest";
import { menuTemplate } from "./menu";

function menuOn(platform, recent = []) {
  const [file, openRecent, clearRecent, setTheme, tell] = Array.from({ length: 5 }, () => vi.fn());
  const parts = { platform, recent, theme: "dark", file, openRecent, clearRecent, setTheme, tell };
  const top = menuTemplate(parts);
  const flat = (items) => items.flatMap((item) => [item, ...flat(item.submenu ?? [])]);
  const all = flat(top);
  return { ...parts, top, all, item: (label) => all.find((item) => item.label === label) };
}

describe.each(["linux", "win32", "darwin"])("on %s", (platform) => {
  test("no two items share a shortcut", () => {
    const shortcuts = menuOn(platform).all.flatMap(({ accelerator }) => accelerator ?? []);
    expect(shortcuts).toEqual([...new Set(shortcuts)]);
  });

  test("the menu follows the platform's habits", () => {
    const { top, item } = menuOn(platform);
    expect(top[0].role).toBe(platform === "darwin" ? "appMenu" : undefined);
    expect(item("&File").submenu.at(-1).role).toBe(platform === "darwin" ? "close" : "quit");
    expect(item("Redo").accelerator).toBe(platform === "win32" ? "Ctrl+Y" : "CmdOrCtrl+Shift+Z");
  });
});

test("a recent file keeps its ampersand, and opens", () => {
  const { item, openRecent } = menuOn("linux", ["/labs/B&G.lcplab"]);
  item("B&&G.lcplab — /labs").click();
  expect(openRecent).toHaveBeenCalledWith("/labs/B&G.lcplab");
  expect(menuOn("linux").item("Clear Recent").enabled).toBe(false);
});
