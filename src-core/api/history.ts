import type { Value } from "./verdict";

/** The dictionary basic = values + entries · nonbasic. Variables are named "w1", "z2" or "z0". */
export interface Tableau {
  /** By row. */
  readonly basic: readonly string[];
  /** By column. */
  readonly nonbasic: readonly string[];
  readonly values: readonly Value[];
  readonly entries: readonly (readonly Value[])[];
  /** The nonbasic variables that principal pivoting holds at its lower bound −Ω, and not at 0. */
  readonly atLowerBound: readonly string[];
}

/** The state after `index` pivots, with the pivot that leads on from it. */
export interface Step {
  readonly index: number;
  /** Null at the last step, as is `leaving`. */
  readonly entering: string | null;
  readonly leaving: string | null;
  /** Worked out when it is asked for. */
  tableau(): Tableau;
}

/** The steps of a run, from the start to the last tableau. */
export interface History extends Iterable<Step> {
  /** One more than the pivots, unless recording stopped at its limit of 512 MB. */
  readonly length: number;
  /** A negative index counts from the end. Throws a RangeError where there is no such step. */
  at(index: number): Step;
}
