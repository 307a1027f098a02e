import fc from "fast-check";
import { expect, test } from "vitest";
import { gcd } from "./integer";
import {
  add,
  compare,
  divide,
  fromNumber,
  multiply,
  overCommonDenominator,
  rational,
  sign,
  subtract,
  toNumber,
} from "./rational";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 1_000 });
const long = fc.nat(700).chain((bits) => fc.bigInt(-(1n << BigInt(bits)), 1n << BigInt(bits)));
const rationals = fc.tuple(long, long.filter(Boolean)).map(([num, den]) => rational(num, den));

function euclid(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

test("Lehmer's gcd agrees with Euclid's", () => {
  check(long, long, long, (a, b, factor) => {
    expect(gcd(a * factor, b * factor)).toBe(euclid(a * factor, b * factor));
  });
});

test("a fraction is in lowest terms, with a positive denominator", () => {
  check(rationals, ({ num, den }) => den > 0n && euclid(num, den) === 1n);
  expect(rational(6n, -4n)).toEqual({ num: -3n, den: 2n });
  expect(() => rational(1n, 0n)).toThrow(RangeError);
});

test("the operations undo each other", () => {
  check(rationals, rationals, (a, b) => {
    expect(subtract(add(a, b), b)).toEqual(a);
    expect(compare(add(a, b), a)).toBe(sign(b));
    if (sign(b) !== 0) expect(divide(multiply(a, b), b)).toEqual(a);
  });
});

test("a sum or a difference with a whole number is in lowest terms", () => {
  check(rationals, long, (a, whole) => {
    expect(add(a, rational(whole))).toEqual(rational(a.num + whole * a.den, a.den));
    expect(subtract(rational(whole), a)).toEqual(rational(whole * a.den - a.num, a.den));
  });
});

test("a common denominator is the least one", () => {
  const values = [rational(1n, 4n), rational(-5n, 6n), rational(2n)];
  expect(overCommonDenominator(values)).toEqual({ nums: [3n, -10n, 24n], den: 12n });
});

test("a double comes back as it was", () => {
  check(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => toNumber(fromNumber(x)) === x);
});

test("a quotient of huge numbers does not overflow", () => {
  expect(toNumber(rational(10n ** 400n + 1n, 4n * 10n ** 400n))).toBe(0.25);
});
