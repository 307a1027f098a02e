import { defineStore } from "pinia";
import { shallowRef, watch } from "vue";
import { Cancelled } from "../bridge/call";
import { settle } from "../bridge/commands";
import { sentenceOf } from "../shared/sentence";
import { useExperiment } from "../stores/experiment";
import { useWorkspace } from "../stores/workspace";
import type { Lesson } from "./lesson";
import { Stage } from "./stage";
import { useBorrowedSettings } from "./use-borrowed-settings";

interface Showing {
  readonly lesson: Lesson;
  readonly at: number;
  readonly state: "working" | "told" | "stopped";
  readonly text: string;
}

const CANCELLED = "It was cancelled before it finished, so there is nothing to tell yet.";

/** The lesson that is open, and how far it has come. */
export const usePlayer = defineStore("player", () => {
  const [experiment, workspace] = [useExperiment(), useWorkspace()];
  const settings = useBorrowedSettings();
  const showing = shallowRef<Showing | null>(null);
  let controller = new AbortController();
  let lastScene: Promise<unknown> = Promise.resolve();

  async function play(lesson: Lesson, at: number): Promise<void> {
    controller.abort();
    const { signal } = (controller = new AbortController());
    const tell = (state: Showing["state"], text: string): void => {
      if (!signal.aborted) showing.value = { lesson, at, state, text };
    };
    tell("working", "");
    workspace.page = null;
    // The solver makes one run at a time, so the scene before must have let go of it.
    lastScene = lastScene
      .then(settle)
      .then(() => lesson.scenes[at].play(new Stage(signal, settings)))
      .then(
        (text) => tell("told", text),
        (error) => tell("stopped", error instanceof Cancelled ? CANCELLED : sentenceOf(error)),
      );
    await lastScene;
  }

  function close(): void {
    controller.abort();
    showing.value = null;
    settings.giveBack();
  }

  watch(() => experiment.generation, close, { flush: "sync" });

  return { showing, play, close };
});
