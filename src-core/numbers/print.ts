import { absolute } from "./integer";
import type { Rational } from "./rational";

/** "4/3" or "-2": exact, in lowest terms, plain ASCII. */
export const toFraction = ({ num, den }: Rational): string =>
  den === 1n ? `${num}` : `${num}/${den}`;

/** The exact decimal expansion, or null where it never ends. */
export function toExactDecimal({ num, den }: Rational): string | null {
  if (den === 1n) return `${num}`;
  // A denominator of twos and fives divides 10 to the power of its bit length.
  const places = den.toString(2).length;
  const scale = 10n ** BigInt(places);
  if (scale % den !== 0n) return null;
  const digits = `${absolute(num) * (scale / den)}`.padStart(places + 1, "0");
  return `${num < 0n ? "-" : ""}${digits.slice(0, -places)}.${trimZeros(digits.slice(-places))}`;
}

/** Rounded to `significant` digits, with an exponent where the number is very large or small. */
export function toDecimal({ num, den }: Rational, significant: number = 6): string {
  if (num === 0n) return "0";
  const size = absolute(num);
  const shift = significant + 1 - (`${size}`.length - `${den}`.length);
  const power = 10n ** BigInt(Math.abs(shift));
  const long = `${shift >= 0 ? (size * power) / den : size / (den * power)}`;
  const rounded = `${(BigInt(long.slice(0, significant + 1)) + 5n) / 10n}`;
  const exponent = long.length - 1 - shift + (rounded.length - significant);
  const digits = trimZeros(rounded);
  const minus = num < 0n ? "-" : "";
  if (exponent < -5 || exponent >= significant) {
    return `${minus}${withPoint(digits, 1)}e${exponent}`;
  }
  if (exponent < 0) return `${minus}0.${"0".repeat(-exponent - 1)}${digits}`;
  return minus + withPoint(digits.padEnd(exponent + 1, "0"), exponent + 1);
}

/** Exact text for an editor's cell: the decimal where that is what a person would have typed. */
export function toCellText(value: Rational): string {
  const fraction = toFraction(value);
  if (value.den <= 9n) return fraction;
  const decimal = toExactDecimal(value);
  return decimal !== null && decimal.length <= fraction.length + 2 ? decimal : fraction;
}

/** 1023 as "1,023". */
export const grouped = (count: number): string => count.toLocaleString("en-US");

/** "1 pivot", "1,023 pivots". */
export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

export const withMinusSign = (text: string): string => text.replaceAll("-", "\u2212");

export const subscript = (index: number): string =>
  `${index}`.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);

function trimZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

const withPoint = (digits: string, whole: number): string =>
  digits.length > whole ? `${digits.slice(0, whole)}.${digits.slice(whole)}` : digits;
