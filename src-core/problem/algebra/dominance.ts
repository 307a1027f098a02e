import { absolute, signOf } from "../../numbers/integer";
import { overCommonDenominator } from "../../numbers/rational";
import type { Entries } from "./matrix";

/**
 * Whether, within `indices`, each diagonal entry outweighs the rest of its row in absolute value.
 * A tie counts only where `strictly` is false.
 */
export const isDominant = (
  entry: Entries,
  indices: readonly number[],
  strictly: boolean,
): boolean =>
  indices.every((i, at) => {
    const { nums } = overCommonDenominator(indices.map((j) => entry(i, j)));
    const margin = nums.reduce((left, num) => left - absolute(num), 2n * absolute(nums[at]));
    return signOf(margin) >= (strictly ? 1 : 0);
  });
