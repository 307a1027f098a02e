import type { RunEntry } from "../../src-core/formats/experiment/experiment";
import { headline } from "../../src-core/run/explain-verdict";
import type { Status } from "../../src-core/run/verdict";

export const markOf = (run: RunEntry): Status | "failed" =>
  run.refuted ? "failed" : run.verdict.status;

/** How well the verdict is backed, where there is something to say. */
export function assuranceOf({ verdict, refuted }: RunEntry): string | null {
  if (refuted) return "fails its check";
  if (verdict.status !== "solved" && verdict.status !== "infeasible") return null;
  if (verdict.certified) return "certified";
  return "residual" in verdict ? "residual checked" : "checked";
}

/** "Solved · 15 pivots · checked". */
export const statusOf = (run: RunEntry): string =>
  [headline(run.verdict.status, run.pivots), assuranceOf(run)].filter(Boolean).join(" · ");

export function durationOf(seconds: number): string {
  return seconds < 1 ? `${Number((seconds * 1000).toPrecision(2))} ms` : `${seconds.toFixed(1)} s`;
}
