import { methodOf, type MethodId } from "../algorithms/methods";
import { isRandom, ruleOf, runSweepCase, sweepCases, type SweepCase } from "../analysis/sweep";
import type { FamilyId } from "../problem/families";
import { completeOptions, DEFAULT_OPTIONS } from "../run/options";
import type { Verdict } from "../run/verdict";
import { checkOptionNames } from "./arguments";
import type { SolveOptions } from "./solve";

type Rule = NonNullable<SolveOptions["rule"]>;
type OneOrMore<T> = T | readonly T[];

export interface SweepOptions extends Pick<SolveOptions, "ties" | "arithmetic" | "maxPivots"> {
  readonly family: OneOrMore<FamilyId>;
  readonly n: OneOrMore<number>;
  /** The default is "vda". */
  readonly algorithm?: OneOrMore<MethodId>;
  /** A method that takes a rule runs once with each. The default is "first". */
  readonly rule?: OneOrMore<Rule>;
  /** Problems for each order of a random family. The default is 1. */
  readonly samples?: number;
  /** The seed of the first sample; the next has seed + 1. The default is 1. */
  readonly seed?: number;
}

/** One run of a sweep. A field is null where it does not apply. */
export interface SweepRow {
  readonly family: FamilyId;
  readonly n: number;
  readonly seed: number | null;
  readonly algorithm: MethodId;
  readonly rule: Rule | null;
  /** "failed" is a run that could not be made, and `error` says why. */
  readonly status: Verdict["status"] | "failed";
  readonly pivots: number | null;
  readonly error?: string;
}

const OPTION_NAMES = "family n algorithm rule samples seed ties arithmetic maxPivots".split(" ");

const distinct = <T>(given: OneOrMore<T> = []): T[] => [...new Set(([] as T[]).concat(given))];

/** The runs that the options ask for. The command line shares this; scripts do not see it. */
export function casesOf(options: SweepOptions): SweepCase[] {
  checkOptionNames(options, OPTION_NAMES);
  const { family, n, samples = 1, seed = 1, algorithm, rule, ...shared } = options;
  const rules = distinct(rule ?? DEFAULT_OPTIONS.rule).map(
    (each) => completeOptions({ rule: each }).rule,
  );
  const methods = distinct(algorithm ?? DEFAULT_OPTIONS.algorithm).flatMap((id) =>
    (methodOf(id).safeRules ? rules : [DEFAULT_OPTIONS.rule]).map((each) => ({
      algorithm: id,
      rule: each,
    })),
  );
  const [families, orders] = [distinct(family), distinct(n)];
  return sweepCases({ ...completeOptions(shared), families, orders, methods, samples, seed });
}

/** Checks the options at once, and makes each run when its row is asked for. */
export function sweep(options: SweepOptions): IterableIterator<SweepRow> {
  return rowsOf(casesOf(options));
}

function* rowsOf(cases: readonly SweepCase[]): Generator<SweepRow> {
  for (const run of cases) {
    const { family, n, seed, options } = run;
    const outcome = runSweepCase(run);
    yield {
      family,
      n,
      seed: isRandom(family) ? seed : null,
      algorithm: options.algorithm,
      rule: ruleOf(options),
      ...(outcome.status === "failed" ? { ...outcome, pivots: null } : outcome),
    };
  }
}
