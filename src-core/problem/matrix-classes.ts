/** The matrix classes, in the order in which they are shown. */
export const CLASS_LABELS = {
  PD: { label: "positive definite", definition: "xᵀMx > 0 for every x ≠ 0." },
  PSD: { label: "positive semidefinite", definition: "xᵀMx ≥ 0 for every x." },
  P: { label: "P-matrix", definition: "Every principal minor is positive." },
  Z: { label: "Z-matrix", definition: "No entry off the diagonal is positive." },
  nondegenerate: { label: "nondegenerate", definition: "No principal minor is zero." },
  sufficient: {
    label: "sufficient",
    definition: "If every xᵢ(Mx)ᵢ ≤ 0, then all of them are 0; and the same holds for Mᵀ.",
  },
  copositive: { label: "copositive", definition: "xᵀMx ≥ 0 for every x ≥ 0." },
  "strictly-copositive": {
    label: "strictly copositive",
    definition: "xᵀMx > 0 for every x ≥ 0 other than 0.",
  },
  semimonotone: {
    label: "semimonotone",
    definition: "Every x ≥ 0 other than 0 has an index with xᵢ > 0 and (Mx)ᵢ ≥ 0.",
  },
  "completely-Q": {
    label: "completely-Q (strictly semimonotone)",
    definition: "Every x ≥ 0 other than 0 has an index with xᵢ > 0 and (Mx)ᵢ > 0.",
  },
} as const;

export type MatrixClass = keyof typeof CLASS_LABELS;

export const MATRIX_CLASSES = Object.keys(CLASS_LABELS) as readonly MatrixClass[];
