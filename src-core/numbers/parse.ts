import { InputError, quoted } from "../basics/input-error";
import { LIMITS } from "../basics/limits";
import { grouped } from "./print";
import { divide, integer, rational, ZERO, type Rational } from "./rational";

const SHORT_INTEGER = /^-?\d{1,15}$/;
const SHORT_FRACTION = /^(-?\d{1,15})\/([1-9]\d{0,14})$/;
const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eEdD]([+-]?\d+))?$/;
const DECIMAL_COMMA = /^[+-]?\d*,\d+(?:[eEdD][+-]?\d+)?$/;
const COMMA_OF_EITHER_KIND = /^[+-]?[1-9]\d{0,2},\d{3}$/;
/** Thousands set apart by one mark throughout, and then perhaps decimals. */
const THOUSANDS =
  /^([+-]?[1-9]\d{0,2}([,.'’\u00A0\u2009\u202F])\d{3}(?:\2\d{3})*)(?:([.,])(\d*))?$/;
const NOT_FINITE = /^[+-]?(?:nan|inf|infinity|∞)$/i;
const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)";
const DATE = new RegExp(
  `^(?:\\d\\d?-${MONTH}|${MONTH}-\\d\\d|\\d{4}-\\d\\d?-\\d\\d?|\\d\\d?/\\d\\d?/\\d{4})$`,
  "i",
);
/** No number within the limits is longer, even as a fraction with its thousands set apart. */
const MAX_LENGTH = 3 * LIMITS.digits;

/** Reads an integer, a decimal or a fraction exactly. Throws an InputError that says why not. */
export function parseNumber(text: string): Rational {
  if (text === "0") return ZERO;
  if (SHORT_INTEGER.test(text)) return integer(Number(text));
  const plain = readDecimal(text);
  if (plain) return plain;
  const fraction = SHORT_FRACTION.exec(text);
  if (fraction) return rational(BigInt(fraction[1]), BigInt(fraction[2]));
  const tidy = text.trim();
  if (tidy === "") throw new InputError("the cell is empty");
  if (tidy.length > MAX_LENGTH) throw tooManyDigits();
  const parts = plainSigns(tidy).split("/", 3);
  if (parts.length > 2) throw notANumber(tidy);
  const [top, bottom] = parts.map((part) => readWritten(part.trim(), tidy));
  if (!bottom) return top;
  if (bottom.num === 0n) throw new InputError(`${quoted(tidy)} divides by zero`);
  return divide(top, bottom);
}

/** Typeset signs as ASCII, without the invisible marks that come along with pasted text. */
export const plainSigns = (text: string): string =>
  text
    .replace(/[\u2212\u2010-\u2013\uFE63\uFF0D]/g, "-")
    .replace(/[\u2044\u2215]/g, "/")
    .replace(/[\u200B-\u200F\u202A-\u202E\u2060\uFEFF]/g, "");

/** A decimal with a comma for its point, with its thousands set apart, or with neither. */
function readWritten(part: string, text: string): Rational {
  const tight = part.replace(/^([+-])\s+/, "$1");
  if (COMMA_OF_EITHER_KIND.test(tight)) {
    const [whole, decimal] = [tight.replace(",", ""), tight.replace(",", ".")];
    throw new InputError(`${quoted(text)} is ambiguous: write ${whole} or ${decimal}`);
  }
  const value =
    readDecimal(DECIMAL_COMMA.test(tight) ? tight.replace(",", ".") : tight) ?? readGrouped(tight);
  if (!value) throw notANumber(text);
  return value;
}

function readGrouped(text: string): Rational | null {
  const match = THOUSANDS.exec(text);
  if (!match) return null;
  const [, whole, mark, point, fraction = ""] = match;
  return mark === point ? null : readDecimal(`${whole.replaceAll(mark, "")}.${fraction}`);
}

function readDecimal(text: string): Rational | null {
  const match = DECIMAL.exec(text);
  if (!match) return null;
  const [, sign, whole, fraction = "", power = "0"] = match;
  const digits = whole + fraction;
  if (digits === "") return null;
  if (digits.length > LIMITS.digits) throw tooManyDigits();
  if (Math.abs(Number(power)) > LIMITS.exponent) {
    throw new InputError(
      `the exponent of ${quoted(text)} is past the limit of ±${grouped(LIMITS.exponent)}`,
    );
  }
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  if (end === 0) return ZERO;
  return scaled(sign + digits.slice(0, end), Number(power) + whole.length - end);
}

/** digits × 10^exponent, where the digits do not end in 0. */
function scaled(digits: string, exponent: number): Rational {
  if (exponent >= 0) {
    return digits.length + exponent <= 15
      ? integer(Number(digits) * Number(powerOfTen(exponent)))
      : rational(BigInt(digits) * powerOfTen(exponent));
  }
  const [num, den] = [BigInt(digits), powerOfTen(-exponent)];
  // Only twos or fives can cancel, and the last digit tells which. That spares most of the gcds.
  const last = Number(digits[digits.length - 1]);
  const prime = last === 5 ? 5n : last % 2 === 0 ? 2n : null;
  if (prime === null) return { num, den };
  if (digits.length > SHORT_DIGITS) return rational(num, den);
  let [rest, divisor] = [num, 1n];
  for (let left = -exponent; left > 0 && rest % prime === 0n; left--) {
    rest /= prime;
    divisor *= prime;
  }
  return { num: rest, den: den / divisor };
}

const SHORT_DIGITS = 40;
const POWERS_OF_TEN = Array.from({ length: SHORT_DIGITS }, (_, power) => 10n ** BigInt(power));
const powerOfTen = (power: number): bigint => POWERS_OF_TEN[power] ?? 10n ** BigInt(power);

const tooManyDigits = (): InputError =>
  new InputError(`a number may have ${grouped(LIMITS.digits)} digits at most`);

/** What a spreadsheet makes of a fraction: 1/2 becomes 2-Jan. */
export const looksLikeDate = (text: string): boolean => DATE.test(text);

function notANumber(text: string): InputError {
  const plain = plainSigns(text);
  if (NOT_FINITE.test(plain)) return new InputError(`${quoted(text)} is not a finite number`);
  if (looksLikeDate(plain)) {
    return new InputError(
      `${quoted(text)} is a date: if a spreadsheet made it of a fraction, retype that as text`,
    );
  }
  const hint = /^[+-]?\d+ \d+\/\d+$/.test(plain) ? ": write a mixed number as one fraction" : "";
  return new InputError(`${quoted(text)} is not a number${hint}`);
}
