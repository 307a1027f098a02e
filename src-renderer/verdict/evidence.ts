import { printerFor } from "../../src-core/history/notation";
import { exactValue, type Value, type Verdict } from "../../src-core/run/verdict";

export interface EvidenceColumn {
  readonly label: string;
  readonly values: readonly Value[];
}

/** The vectors that back a verdict. */
export function evidenceOf(verdict: Verdict): EvidenceColumn[] {
  if (verdict.status === "infeasible") return [{ label: "y", values: verdict.certificate }];
  if (verdict.status === "solved") {
    return [
      { label: "z", values: verdict.z },
      { label: "w", values: verdict.w },
    ];
  }
  if (verdict.status !== "ray") return [];
  const { from, direction } = verdict.ray;
  return [
    { label: "z", values: from.z },
    { label: "Δz", values: direction.z },
    { label: "w", values: from.w },
    { label: "Δw", values: direction.w },
  ];
}

export const shownValue = (value: Value): string =>
  printerFor(typeof value === "number" ? "decimals" : "fractions")(exactValue(value));
