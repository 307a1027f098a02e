import { InputError, quoted } from "./input-error";
import { LIMITS } from "./limits";
import { divide, integer, rational, type Rational } from "./rational";

const SHORT_INTEGER = /^-?\d{1,15}$/;
const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eEdD]([+-]?\d+))?$/;

/** Reads an integer, a decimal or a fraction exactly. Throws an InputError that says why not. */
export function parseNumber(text: string): Rational {
  if (SHORT_INTEGER.test(text)) return integer(Number(text));
  const parts = text.replaceAll("\u2212", "-").split("/", 3);
  if (parts.length === 1) return parseDecimal(parts[0].trim(), text);
  if (parts.length > 2) throw new InputError(`${quoted(text)} is not a number`);
  const [top, bottom] = parts.map((part) => parseDecimal(part.trim(), text));
  if (bottom.num === 0n) throw new InputError(`${quoted(text)} divides by zero`);
  return divide(top, bottom);
}

function parseDecimal(part: string, text: string): Rational {
  if (text.trim() === "") throw new InputError("the cell is empty");
  const [, minus, whole = "", fraction = "", power = "0"] = DECIMAL.exec(part) ?? [];
  const digits = whole + fraction;
  if (digits === "") throw new InputError(`${quoted(text)} is not a number`);
  if (digits.length > LIMITS.digits)
    throw new InputError("a number may have 10,000 digits at most");
  if (Math.abs(Number(power)) > LIMITS.exponent) {
    throw new InputError(`the exponent of ${quoted(text)} is past the limit of ±10,000`);
  }
  const exponent = Number(power) - fraction.length;
  const [value, scale] = [BigInt(minus + digits), 10n ** BigInt(Math.abs(exponent))];
  return exponent >= 0 ? rational(value * scale) : rational(value, scale);
}
