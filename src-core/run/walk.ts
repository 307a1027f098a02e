import { isStop, type Method, type Stop } from "../algorithms/method";
import { methodOf } from "../algorithms/methods";
import type { Problem } from "../problem/problem";
import type { Basis } from "../tableau/basis";
import { startTableau } from "../tableau/engines";
import type { GridTableau } from "../tableau/grid-tableau";
import {
  CLOSES_BLOCK,
  ENDS_CYCLE,
  FROM_FLOOR,
  has,
  OPENS_BLOCK,
  START,
  type Move,
} from "../tableau/move";
import type { RunOptions } from "./options";

/** All that decides a method's next move. */
export interface State {
  readonly basis: Basis;
  readonly last: Move;
}

/** The part of the last move that the method still needs. */
function memoryOf(last: Move): string {
  if (has(last, ENDS_CYCLE)) return "";
  const flags = last.flags & (OPENS_BLOCK | CLOSES_BLOCK | FROM_FLOOR);
  return [last.leaving, last.focus, flags, flags && last.entering].join();
}

export const sameState = (a: State, b: State): boolean =>
  a.basis.equals(b.basis) && memoryOf(a.last) === memoryOf(b.last);

/** A method on its way through the tableaux of one problem. */
export class Walk implements State {
  readonly basis: Basis;
  last: Move = START;
  private readonly method: Method;

  constructor(
    problem: Problem,
    private readonly options: RunOptions,
    readonly tableau: GridTableau = startTableau(problem, options.arithmetic, options.ties),
  ) {
    this.method = methodOf(options.algorithm);
    this.basis = this.tableau.basis;
  }

  decide(): Move | Stop {
    return this.method.next(this.tableau, this.last, this.options.rule);
  }

  play(move: Move): void {
    this.tableau.play(move);
    this.last = move;
  }

  /** Makes that many pivots. False if the method stops first. */
  advance(pivots: number): boolean {
    for (let made = 0; made < pivots; made++) {
      const answer = this.decide();
      if (isStop(answer)) return false;
      this.play(answer);
    }
    return true;
  }
}
