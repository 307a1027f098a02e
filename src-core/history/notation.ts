import { absolute } from "../numbers/integer";
import { toDecimal, toFraction, withMinusSign } from "../numbers/print";
import { magnitude, type Rational } from "../numbers/rational";
import type { Ratio } from "./reasoning";

export const NOTATIONS = ["fractions", "decimals"] as const;
export type Notation = (typeof NOTATIONS)[number];

export type Printer = (value: Rational) => string;

const LONGEST_FRACTION = 15;
const TOO_LONG = 10n ** BigInt(LONGEST_FRACTION);

/** For the screen. A fraction that is too long to read is rounded, and says so. */
export const printerFor =
  (notation: Notation): Printer =>
  (value) => {
    if (notation === "decimals") {
      const whole = value.den === 1n && absolute(value.num) < TOO_LONG;
      return withMinusSign(whole ? toFraction(value) : toDecimal(value));
    }
    const short = absolute(value.num) < TOO_LONG && value.den < TOO_LONG;
    const fraction = short ? toFraction(value) : "";
    const fits = short && fraction.length <= LONGEST_FRACTION + 1;
    return withMinusSign(fits ? fraction : `≈${toDecimal(value)}`);
  };

export function printRatio({ constant, omega }: Ratio, print: Printer): string {
  if (omega.num === 0n) return print(constant);
  const factor = print(omega);
  const times = /^−?1$/.test(factor)
    ? factor.slice(0, -1)
    : omega.den > 1n
      ? `(${factor})`
      : factor;
  if (constant.num === 0n) return `${times}Ω`;
  return `${times}Ω ${constant.num < 0n ? "−" : "+"} ${print(magnitude(constant))}`;
}
