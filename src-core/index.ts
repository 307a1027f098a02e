// The whole of `lcp-lab/core`. Scripts depend on every name here: add to it, but change nothing.
export { InputError } from "./numbers/input-error";
export { classify, generate, readProblem } from "./api/problem";
export type { Entry, Problem, ReadProblem } from "./api/problem";
export { solve } from "./api/solve";
export type { Result, SolveOptions } from "./api/solve";
export type { History, Step, Tableau } from "./api/history";
export { sweep } from "./api/sweep";
export type { SweepOptions, SweepRow } from "./api/sweep";
export type { MethodId as Algorithm } from "./algorithms/methods";
export type { Classification } from "./analysis/classes/classify";
export type { FamilyId as Family } from "./problem/families";
export type { Value, Verdict } from "./run/verdict";
