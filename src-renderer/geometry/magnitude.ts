// Exact numbers can lie far outside the range of doubles, so pictures scale them before they round.
import { absolute } from "../../src-core/numbers/integer";
import { compare, magnitude, rational, ZERO, type Rational } from "../../src-core/numbers/rational";

export const powerOfTen = (exponent: number): Rational =>
  exponent < 0 ? rational(1n, 10n ** BigInt(-exponent)) : rational(10n ** BigInt(exponent));

/** The decimal exponent of a number, or one more. */
export const roughExponent = ({ num, den }: Rational): number =>
  `${absolute(num)}`.length - `${den}`.length;

export const largestSize = (values: readonly Rational[]): Rational =>
  values.map(magnitude).reduce((most, size) => (compare(size, most) > 0 ? size : most), ZERO);
