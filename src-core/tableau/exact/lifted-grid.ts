import type { Basis } from "../basis";
import type { Grid } from "../grid";
import type { IntegerSystem } from "./integer-system";
import { solveByLifting } from "./lifting";
import { modularInverse, PRIMES } from "./modular-inverse";
import { coreOf, RevisedGrid, type Fractions } from "./revised-grid";

/** The exact tableau of one basis, reached without pivoting. It is there to be read. */
export class LiftedGrid extends RevisedGrid {
  /** Null where the basis is singular modulo each prime, and so almost surely singular. */
  static at(system: IntegerSystem, basis: Basis): LiftedGrid | null {
    const { wSources, zSources } = coreOf(basis);
    const K = wSources.map((i) => zSources.map((j) => system.rows[i][j]));
    for (const prime of PRIMES) {
      const inverse = modularInverse(K, prime);
      if (inverse) return new LiftedGrid(system, basis, K, inverse, prime);
    }
    return null;
  }

  private constructor(
    system: IntegerSystem,
    basis: Basis,
    private readonly K: readonly (readonly bigint[])[],
    private readonly inverse: readonly Float64Array[],
    private readonly prime: number,
  ) {
    super(system, basis);
  }

  pivot(): Grid {
    throw new Error("A lifted tableau cannot pivot");
  }

  protected solve(b: readonly bigint[]): Fractions {
    return solveByLifting(this.K, this.inverse, this.prime, b);
  }

  protected solveTransposed(g: readonly bigint[]): Fractions {
    const K = this.K.map((_, j) => this.K.map((row) => row[j]));
    const inverse = this.inverse.map((_, j) => Float64Array.from(this.inverse, (row) => row[j]));
    return solveByLifting(K, inverse, this.prime, g);
  }
}
