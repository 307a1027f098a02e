import { expect, test } from "vitest";
import { range } from "../basics/lists";
import { putTogether, takeApart } from "./parcel";

const sheet = range(700, (i) => `${i}\t`.repeat(1_000));

test.each([
  ["a sheet", { input: { sheet }, bytes: new Uint8Array([1, 2]), name: "short" }],
  ["a text whose pieces part a character", `x${"𝑧".repeat(600_000)}`],
])("%s travels in small batches, and arrives whole", (_, message) => {
  const { rest, batches } = takeApart(message);
  const sizes = [rest, ...batches].map((part) => JSON.stringify(part).length);
  expect(batches.length).toBeGreaterThan(2);
  expect(Math.max(...sizes)).toBeLessThan(800_000);
  expect(putTogether(structuredClone(rest), batches.flat())).toEqual(message);
});

test("a small message stays as it is", () => {
  const message = { sheet: sheet.slice(0, 3) };
  expect(takeApart(message)).toEqual({ rest: message, batches: [] });
});

test("a piece cannot add to a message", () => {
  expect(() => putTogether({}, [{ path: ["__proto__", "x"], value: "" }])).toThrow("there is no");
});
