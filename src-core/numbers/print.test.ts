import fc from "fast-check";
import { expect, test } from "vitest";
import { parseNumber } from "./parse";
import { counted, subscript, toCellText, toDecimal, toExactDecimal } from "./print";
import { fromNumber, rational } from "./rational";

const RUNS = { seed: 1, numRuns: 2_000 };

test.each(["1/2", "-1/3", "0.1", "-12.35", "1000000", "25e300", "-1.5e-300", "250e10000"])(
  "a cell shows %s as it was typed",
  (text) => expect(toCellText(parseNumber(text))).toBe(text),
);

test("a cell's text reads back as the same number", () => {
  const exponents = fc.oneof(fc.integer({ min: -40, max: 40 }), fc.constantFrom(-10_000, 10_000));
  const decimals = fc.tuple(fc.integer(), fc.nat(999), exponents);
  const values = fc.oneof(
    decimals.map(([whole, part, power]) => parseNumber(`${whole}.${part}e${power}`)),
    fc.tuple(fc.bigInt(), fc.bigInt(1n, 2_000n)).map(([num, den]) => rational(num, den)),
  );
  const property = fc.property(values, (value) => {
    expect(parseNumber(toCellText(value))).toEqual(value);
  });
  fc.assert(property, { ...RUNS, numRuns: 500 });
});

test("only twos and fives give an exact decimal", () => {
  const decimals = ["-1/80", "7", "1/3", "1/30"].map((text) => toExactDecimal(parseNumber(text)));
  expect(decimals).toEqual(["-0.0125", "7", null, null]);
});

test("rounding agrees with toPrecision", () => {
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((x) => x !== 0);
  const property = fc.property(doubles, fc.integer({ min: 1, max: 17 }), (x, digits) => {
    const rounded = toDecimal(fromNumber(x), digits);
    expect(parseNumber(rounded)).toEqual(parseNumber(x.toPrecision(digits)));
  });
  fc.assert(property, RUNS);
});

test.each([
  ["0", "0"],
  ["-2/3", "-0.666667"],
  ["999999.5", "1e6"],
  ["1e-400", "1e-400"],
])("%s rounds to %s", (text, expected) => expect(toDecimal(parseNumber(text))).toBe(expected));

test("counts and indices", () => {
  expect([counted(1, "pivot"), counted(1023, "pivot")]).toEqual(["1 pivot", "1,023 pivots"]);
  expect(subscript(109)).toBe("₁₀₉");
});
