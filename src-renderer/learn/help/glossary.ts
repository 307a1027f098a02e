import { CLASS_LABELS } from "../../../src-core/problem/matrix-classes";

export type Entry = readonly [term: string, meaning: string];

const TERMS: Readonly<Record<string, string>> = {
  "almost complementary":
    "A basis that holds both members of one pair, or z₀, and neither member of another pair. Most methods travel through such bases.",
  "artificial variable":
    "The z₀ of Lemke's method. It adds z₀·d to q, so that the start is feasible. The problem is solved when z₀ leaves the basis.",
  "basic solution":
    "The point where every nonbasic variable is 0. The basic variables then take the values in the tableau's column q.",
  basis:
    "The n variables for which the equations w − Mz = q are solved. They are called basic, and label the tableau's rows. The others are nonbasic.",
  "bimatrix game":
    "A game of two players, each with a matrix of payoffs. Its Nash equilibria in mixed strategies are the solutions of an LCP.",
  "block pivot":
    "Two exchanges that together keep the basis complementary, where a zero on the diagonal forbids a single one. It counts as two pivots.",
  "blocking variable":
    "The basic variable that first reaches its bound as the driving variable moves. It leaves the basis.",
  breakpoint: "A value of γ at which the solution of a parametric LCP changes its basis.",
  "canonical form":
    "The tableau written as [I | −M | q], with a column for every variable, as Birge and Gana write it.",
  certificate:
    "A Farkas vector: y ≥ 0 with yᵀM ≤ 0 and yᵀq < 0. It proves that no z ≥ 0 has Mz + q ≥ 0.",
  certify:
    "To work out the final basis of a floating-point run in exact arithmetic, which proves or refutes its verdict.",
  "choice rule":
    "Which negative variable a method works on next: the first, the last or the most negative.",
  complement: "The other member of a pair: wᵢ and zᵢ are each other's complements.",
  "complementary basis":
    "A basis with exactly one member of each pair. If it is also feasible, it solves the problem.",
  "complementary cone":
    "The nonnegative combinations of a complementary basis's columns: column i of I where wᵢ is basic, and of −M where zᵢ is. The problem has a solution just when q lies in one of these cones.",
  "copositive-plus":
    "Copositive, and (M + Mᵀ)x = 0 for every x ≥ 0 with xᵀMx = 0. Positive semidefinite matrices are copositive-plus. On this class a ray of Lemke's method proves infeasibility.",
  "covering vector":
    "The column d of Lemke's artificial variable, all ones by default. It needs d ≥ 0, and dᵢ > 0 where qᵢ < 0. Another d can give another path.",
  cycling: "Coming back to an earlier state, so that the same pivots would repeat for ever.",
  degeneracy:
    "A basic variable at 0, or a tie in the ratio test, which leads to one. A pivot may then change the basis without moving the point.",
  dictionary:
    "The tableau written as basic = q + M·nonbasic, with columns for the nonbasic variables only. Their signs are opposite to those of the canonical form.",
  "distinguished variable":
    "The negative variable that a major cycle of principal pivoting raises to 0.",
  "driving variable":
    "The nonbasic variable that is moved until something blocks it. It enters the basis.",
  "exact arithmetic":
    "Calculation with fractions of any length, without rounding. 0.1 is read as 1/10.",
  experiment:
    "All that one file holds: problems, their runs, pivots made by hand, sweeps and notes.",
  feasible:
    "A point or a basis is feasible if no variable is negative. A problem is feasible if some z ≥ 0 has Mz + q ≥ 0, which does not yet mean that it has a solution.",
  "floating point":
    "Calculation with about 16 significant digits. It is the faster choice for large problems, but it rounds.",
  floor:
    "The symbolic lower bound −Ω of principal pivoting. A negative variable that falls to it stays there, nonbasic, until its turn comes.",
  "Gray code":
    "An order of all patterns of n bits in which neighbours differ in one bit. The worst cases visit their bases in such an order.",
  LCP: "The linear complementarity problem: given M and q, find w ≥ 0 and z ≥ 0 with w = Mz + q and wᵀz = 0.",
  "lexicographic rule":
    "Breaking ties as if q were q + (ε, ε², …, εⁿ) for a tiny ε > 0. That problem has no ties, so degeneracy cannot make a method cycle.",
  "major cycle": "The pivots that a method spends on making one negative variable nonnegative.",
  order: "The number n of rows of M, and of pairs of variables.",
  "parametric LCP":
    "The problems with q + γp in place of q, for all γ. On a P-matrix the solution is a piecewise linear function of γ.",
  pivot:
    "The exchange of one basic variable for one nonbasic variable. Also the tableau's entry in that row and column, which must not be 0.",
  "principal minor": "The determinant of a submatrix that keeps the same set of rows and columns.",
  "principal pivot":
    "A pivot that exchanges variables for their own complements, so that a complementary basis stays so.",
  "ratio test":
    "Finding the blocking variable: each candidate's distance to its bound is divided by the rate at which it gets there, and the least ratio wins.",
  ray: "A half line along which the driving variable moves for ever, because nothing blocks it.",
  residual:
    "By how much a floating-point answer misses the original equations, relative to the size of their terms.",
  retreat:
    "The step of the variable dimension algorithm after zₖ leaves the basis: it goes back to the largest index whose z is basic, and drives that w down.",
  seed: "The number that picks one problem of a random family. The same family, order and seed always give the same problem.",
  subproblem: "The LCP in the first k rows and columns of M and the first k entries of q.",
  sweep: "Many runs, over families, orders and methods, whose pivot counts are charted.",
  tableau: "The equations w − Mz = q, solved for the basic variables.",
  witness: "An entry, a principal minor or a vector that shows that a matrix is not in a class.",
};

const GLOSSARY: readonly Entry[] = [
  ...Object.entries(TERMS),
  ...Object.values(CLASS_LABELS).map(({ label, definition }): Entry => [
    label,
    `A class of matrices. ${definition}`,
  ]),
].toSorted(([a], [b]) => a.localeCompare(b, "en"));

/** So that "z0" finds z₀, and "p matrix" finds P-matrix. */
const plain = (text: string): string =>
  text.normalize("NFKD").toLowerCase().replace(/[-–−]/g, " ").trim();

/** The entries that hold every word of the query: first the term itself, then terms that hold it. */
export function searchGlossary(query: string): Entry[] {
  const wanted = plain(query);
  const words = wanted.split(/\s+/);
  const rank = ([term]: Entry): number =>
    Number(plain(term) === wanted) + Number(plain(term).includes(wanted));
  return GLOSSARY.filter((entry) =>
    words.every((word) => plain(entry.join(" ")).includes(word)),
  ).sort((a, b) => rank(b) - rank(a));
}
