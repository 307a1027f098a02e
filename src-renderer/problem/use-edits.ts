import { defineStore } from "pinia";
import { shallowReactive, watch } from "vue";
import type { ProblemEntry } from "../../src-core/formats/experiment/experiment";
import { sameInput, type ProblemInput } from "../../src-core/problem/problem-input";
import { useExperiment } from "../stores/experiment";
import { overlay, resize } from "./editor/edits";

interface State {
  readonly input: ProblemInput;
  /** The larger problem that this one was shrunk from. Growing again draws on it. */
  readonly spare?: ProblemInput;
  /** The names before and after, where this step brought a name with it. */
  readonly renamed?: readonly [string, string];
  /** How many characters it does not share with the state before it. */
  readonly cost: number;
}

interface Trail {
  readonly states: readonly State[];
  readonly at: number;
}

type Edit = (input: ProblemInput) => ProblemInput;

const MOST_STATES = 500;
const MOST_CHARACTERS = 200e6;

function extended({ states, at }: Trail, next: Omit<State, "cost">): Trail {
  const { input } = next;
  const before = states[at].input.sheet;
  const cost = input.sheet.reduce((sum, row, i) => sum + (row === before[i] ? 0 : row.length), 0);
  const kept = [...states.slice(0, at + 1), { ...next, cost }].slice(-MOST_STATES);
  let total = kept.reduce((sum, state) => sum + state.cost, 0);
  while (total > MOST_CHARACTERS && kept.length > 2) total -= kept.shift()?.cost ?? 0;
  return { states: kept, at: kept.length - 1 };
}

/** Changes to problems, with an undo trail for each. Every function takes the problem's id. */
export const useEdits = defineStore("edits", () => {
  const experiment = useExperiment();
  const trails = shallowReactive(new Map<string, Trail>());

  const problemOf = (id: string): ProblemEntry | undefined =>
    experiment.problems.find((problem) => problem.id === id);

  function trailOf(id: string): Trail | undefined {
    const input = problemOf(id)?.input;
    if (!input) return undefined;
    const trail = trails.get(id) ?? { states: [{ input, cost: 0 }], at: 0 };
    // What another view has changed since counts as one step.
    return trail.states[trail.at].input === input ? trail : extended(trail, { input });
  }

  function follow(id: string, trail: Trail): void {
    trails.set(id, trail);
    experiment.update("problems", id, { input: trail.states[trail.at].input });
  }

  function advance(id: string, next: (state: State) => Omit<State, "cost">): void {
    const trail = trailOf(id);
    if (!trail) return;
    const now = trail.states[trail.at];
    const { input, spare } = next(now);
    const same = sameInput(input, now.input) && (!input.model || input.model === now.input.model);
    if (!same) follow(id, extended(trail, { input, spare }));
  }

  /** For an edit that leaves each index where it is. */
  const write = (id: string, edit: Edit): void =>
    advance(id, ({ input, spare }) => ({ input: edit(input), spare }));

  /** For an edit after which the entries that were cut off no longer belong. */
  const rearrange = (id: string, edit: Edit): void =>
    advance(id, ({ input }) => ({ input: edit(input) }));

  const setOrder = (id: string, n: number): void =>
    advance(id, ({ input, spare }) => {
      const whole = spare ? overlay(spare, input) : input;
      return { input: resize(whole, n), spare: n < whole.sheet.length ? whole : undefined };
    });

  /** Puts another problem in this one's place. Without a name, the old one stays. */
  function replace(id: string, input: ProblemInput, name: string): void {
    const [trail, before] = [trailOf(id), problemOf(id)?.name];
    if (!trail || before === undefined) return;
    const after = name && name !== before ? experiment.freeName("problems", name) : before;
    follow(id, extended(trail, { input, renamed: [before, after] }));
    experiment.update("problems", id, { name: after });
  }

  function canTravel(id: string, by: -1 | 1): boolean {
    const trail = trailOf(id);
    return trail?.states[trail.at + by] !== undefined;
  }

  /** Undoes (−1) or redoes (1) a step. */
  function travel(id: string, by: -1 | 1): void {
    const trail = trailOf(id);
    if (!trail?.states[trail.at + by]) return;
    follow(id, { ...trail, at: trail.at + by });
    const { renamed } = trail.states[Math.max(trail.at, trail.at + by)];
    if (!renamed) return;
    const [from, to] = by > 0 ? renamed : renamed.toReversed();
    if (problemOf(id)?.name === from) experiment.update("problems", id, { name: to });
  }

  watch(
    () => experiment.generation,
    () => trails.clear(),
  );

  return { write, rearrange, setOrder, replace, canTravel, travel };
});
