import type { Basis } from "../basis";
import type { Grid } from "../grid";
import type { Fractions } from "./fractions";
import type { IntegerSystem } from "./integer-system";
import { solveByLifting, type LiftingSystem } from "./lifting";
import { modularInverse, PRIMES } from "./modular-inverse";
import { coreOf, RevisedGrid } from "./revised-grid";

/** The exact tableau of one basis, reached without pivoting. It is there to be read. */
export class LiftedGrid extends RevisedGrid {
  private transposed: LiftingSystem | undefined;

  /** Null where the basis is singular modulo each prime, and so almost surely singular. */
  static at(system: IntegerSystem, basis: Basis): LiftedGrid | null {
    const { wSources, zSources } = coreOf(basis);
    const K = wSources.map((i) => zSources.map((j) => system.rows[i][j]));
    for (const prime of PRIMES) {
      const inverse = modularInverse(K, prime);
      if (inverse) return new LiftedGrid(system, basis, { K, inverse, prime });
    }
    return null;
  }

  private constructor(
    system: IntegerSystem,
    basis: Basis,
    private readonly lifting: LiftingSystem,
  ) {
    super(system, basis);
  }

  pivot(): Grid {
    throw new Error("A lifted tableau cannot pivot");
  }

  protected solve(b: readonly bigint[]): Fractions {
    return solveByLifting(this.lifting, b);
  }

  protected solveTransposed(g: readonly bigint[]): Fractions {
    const { K, inverse, prime } = this.lifting;
    this.transposed ??= {
      K: K.map((_, j) => K.map((row) => row[j])),
      inverse: inverse.map((line, j) => line.map((_, i) => inverse[i][j])),
      prime,
    };
    return solveByLifting(this.transposed, g);
  }
}
