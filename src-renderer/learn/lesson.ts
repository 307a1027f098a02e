import type { Stage } from "./stage";

export interface Scene {
  /** It heads the scene, and labels the button that leads to it. */
  readonly title: string;
  /** Sets up the window, and says what to look at, with the numbers that it has just found. */
  play(stage: Stage): Promise<string>;
}

export interface Lesson {
  readonly title: string;
  readonly summary: string;
  readonly scenes: readonly Scene[];
}

export interface Example extends Lesson {
  /** For its card: the rows of [M | q] with tabs between the cells, or else lines of text. */
  readonly figure: readonly string[];
}
