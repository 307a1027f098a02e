import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { readWhole, writeWhole } from "./disk";

let folder, path;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "lcp-lab-"));
  fs.writeFileSync((path = join(folder, "file")), "old");
});
afterEach(() => {
  fs.chmodSync(folder, 0o700);
  fs.rmSync(folder, { recursive: true });
});

const posix = process.platform !== "win32";

test.runIf(posix)("a save goes through a link, and keeps the file's permissions", async () => {
  fs.chmodSync(path, 0o600);
  fs.symlinkSync(path, join(folder, "link"));
  await writeWhole(join(folder, "link"), "new");
  expect(fs.readFileSync(path, "utf8")).toBe("new");
  expect(fs.statSync(path).mode & 0o777).toBe(0o600);
  expect(fs.readdirSync(folder).sort()).toEqual(["file", "link"]);
});

// Permissions do not hold for root.
test.runIf(posix && process.getuid() !== 0).each(["file", "folder"])(
  "a read-only %s is left as it was",
  async (what) => {
    fs.chmodSync(what === "file" ? path : folder, 0o500);
    await expect(writeWhole(path, "new")).rejects.toThrow("permission is denied");
    expect(fs.readFileSync(path, "utf8")).toBe("old");
  },
);

test("failures are put in plain words", async () => {
  await expect(writeWhole(join(folder, "gone", "file"), "")).rejects.toThrow("no such file or");
  await expect(readWhole(folder)).rejects.toThrow("it is a folder");
  fs.truncateSync(path, 200_000_001);
  await expect(readWhole(path)).rejects.toThrow("200 MB");
});
