import type { Algorithm, Family } from "./ids";
import type { SolveOptions } from "./solve";

export type Rule = NonNullable<SolveOptions["rule"]>;
type OneOrMore<T> = T | readonly T[];

export interface SweepOptions extends Pick<SolveOptions, "ties" | "arithmetic" | "maxPivots"> {
  readonly family: OneOrMore<Family>;
  readonly n: OneOrMore<number>;
  /** The default is "vda". */
  readonly algorithm?: OneOrMore<Algorithm>;
  /** A method that takes a rule runs once with each. The default is "first". */
  readonly rule?: OneOrMore<Rule>;
  /** Problems for each order of a random family. The default is 1. */
  readonly samples?: number;
  /** The seed of the first sample; the next has seed + 1. The default is 1. */
  readonly seed?: number;
}
