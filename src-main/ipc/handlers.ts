import { basename } from "node:path";
import { clipboard, type WebContents } from "electron";
import { PROBLEM_FORMATS } from "../../src-core/formats/export/problem-formats";
import { STEP_FORMATS } from "../../src-core/formats/export/step-formats";
import { InputError, messageOf } from "../../src-core/numbers/input-error";
import { range } from "../../src-core/problem/problem";
import type { Exported } from "../../src-core/protocol/channels";
import { moveAt } from "../../src-core/run/path";
import type { Document } from "../document/document";
import type { FileCommands } from "../document/file-commands";
import type { Dialogs, FileKind } from "../files/dialogs";
import { writeWhole } from "../files/disk";
import type { Pool } from "../jobs/pool";
import type { Runs } from "../jobs/runs";
import { runSweep } from "../jobs/sweeps";
import type { Handlers } from "./serve";

interface Services {
  readonly pool: Pool;
  readonly runs: Runs;
  readonly document: Document;
  readonly commands: FileCommands;
  readonly dialogs: Dialogs;
  readonly contents: WebContents;
  /** Settles once the first experiment is loaded. */
  readonly started: Promise<unknown>;
}

const KINDS: readonly (FileKind & { id: string })[] = [
  ...PROBLEM_FORMATS,
  ...STEP_FORMATS,
  { id: "png", label: "PNG image", extension: "png" },
  { id: "pdf", label: "PDF", extension: "pdf" },
];

const done = (): null => null;

export function handlersFor(services: Services): Handlers {
  const { pool, runs, document, commands, dialogs, contents, started } = services;

  async function save(
    name: string,
    format: string,
    content: Uint8Array | string,
  ): Promise<Exported> {
    const [kind] = KINDS.filter(({ id }) => id === format);
    const path = await dialogs.chooseToSave(name, kind);
    if (!path) return {};
    await writeWhole(path, content).catch((error: unknown) => {
      throw new InputError(`Could not save “${basename(path)}”: ${messageOf(error)}`);
    });
    return { savedAs: basename(path) };
  }

  return {
    "problem:generate": (request, control) => pool.run("generate", request, control),
    "problem:reduce": (request, control) => pool.run("reduce", request, control),
    "problem:read": ({ text }, control) => pool.run("read", { content: text, name: "" }, control),
    "problem:classify": (request, control) => pool.run("classify", request, control),
    "problem:solutions": (request, control) => pool.run("solutions", request, control),
    "problem:parametric": (request, control) => pool.run("parametric", request, control),
    "problem:interpret": (request, control) => pool.run("interpret", request, control),
    async "problem:export"(request, control) {
      const { text, warnings } = await pool.run("write", request, control);
      if (request.target === "text") return { text, warnings };
      return { ...(await save(request.name, request.format, text)), warnings };
    },

    "run:solve": (request, control) => runs.solve(request, control),
    "run:certify": (request, control) =>
      pool.run("certify", request, control, runs.source(request.runId)),
    "sweep:run": (request, control) => runSweep(pool, request, control),

    "history:step": (request, control) =>
      pool.run("step", request, control, runs.source(request.runId)),
    "history:find": (request, control) =>
      pool.run("find", request, control, runs.source(request.runId)),
    "history:trace": (request, control) =>
      pool.run("trace", request, control, runs.source(request.runId)),
    "history:half-line": (request, control) =>
      pool.run("halfLine", request, control, runs.source(request.runId)),
    "history:try": (request, control) =>
      pool.run("tryPivot", request, control, runs.source(request.runId)),
    "history:difference": ({ runId, otherId }, control) =>
      pool.run("difference", [runs.source(runId).path, runs.source(otherId).path], control),
    "history:moves"({ runId, from, count }) {
      const { path } = runs.source(runId);
      return range(Math.min(count, path.length - from), (offset) => moveAt(path, from + offset));
    },
    async "history:export"(request, control) {
      const text = await pool.run("writeSteps", request, control, runs.source(request.runId));
      return request.target === "text" ? { text } : save(request.title, request.format, text);
    },

    "export:csv": ({ name, text }) => save(name, "csv", text),
    "export:png": ({ name, bytes }) => save(name, "png", bytes),
    async "export:report"() {
      const pdf = await contents.printToPDF({ pageSize: "A4", printBackground: true });
      return save(document.origin.name, "pdf", pdf);
    },
    "clipboard:write": ({ text }) => Promise.resolve(clipboard.writeText(text)).then(done),

    async "document:start"() {
      await started;
      document.announce();
      return document.loaded;
    },
    "document:edit"(edit) {
      document.edit(edit);
      return null;
    },
    "document:stop-reading"() {
      commands.reading.cancel();
      return null;
    },
    "document:flushed"() {
      document.flushed();
      return null;
    },
    "document:command": (command) => commands.perform(command).then(done),
    "document:recover": (choice) => commands.recover(choice).then(done),
    "document:drop": (file) => commands.openDropped(file).then(done),
  };
}
