export const KINDS = ["lcp", "lp", "qp", "game"] as const;
export type Kind = (typeof KINDS)[number];

const CONSTRAINTS = {
  A: "inequalities",
  b: "Ax ≤ b",
  l: "Ax ≥ l",
  Aeq: "equations",
  beq: "right sides",
  lower: "bound on x",
  upper: "bound on x",
};
const COSTS = { c: "costs", constant: "" };

/** What an array can be in each kind of problem, with a few words for people. */
export const ROLES: Record<Kind, Record<string, string>> = {
  lcp: { M: "matrix", q: "vector", lo: "z ≥ lo", hi: "z ≤ hi", d: "covering" },
  lp: { sense: "", ...COSTS, ...CONSTRAINTS },
  qp: { sense: "", Q: "½xᵀQx", ...COSTS, ...CONSTRAINTS },
  game: { A: "row player", B: "column player" },
};

/** The name of an array, or a number, for each role. A program's `sense` is "min" or "max". */
export type Use = Readonly<Record<string, string>>;

/** What the user says about a file that does not speak for itself. */
export interface ReadOptions {
  /** Which of several problems: its name, or its number from 1. */
  readonly problem?: string | number;
  /** What the file's arrays make up. */
  readonly as?: Kind;
  /** The array for a role, such as { M: "K", q: "f" }. An empty name leaves the role out. */
  readonly use?: Use;
}

/** A file's arrays, and what they are taken for. */
export interface Casting {
  /** A shape is "2 × 3". */
  readonly arrays: readonly { readonly name: string; readonly shape: string }[];
  readonly as: Kind;
  readonly use: Use;
}
