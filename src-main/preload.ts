import { contextBridge, ipcRenderer, webUtils } from "electron";
import { LIMITS } from "../src-core/basics/limits";
import type { Bridge, Request } from "../src-core/protocol/channels";
import type { Events } from "../src-core/protocol/events";
import { putTogether, takeApart, type Packed, type Piece } from "../src-core/protocol/parcel";
import { CALL, EVENT, FETCH_BATCH, SEND_BATCH } from "../src-core/protocol/wire";

const DROP = "document:drop";
const PASTE = "clipboard:paste";
const listeners: [event: string, listener: (payload: never) => void][] = [];

function tell<E extends keyof Events>(event: E, payload: Events[E]): void {
  for (const [wanted, listener] of listeners) if (wanted === event) listener(payload as never);
}

/** Calls reach the main process in order, so each waits while the one before sends its batches. */
let sending: Promise<unknown> = Promise.resolve();

async function send(
  channel: string,
  request: unknown,
  job: number,
): Promise<{ answered: Promise<Packed> }> {
  const { rest, batches } = takeApart(request);
  for (const batch of batches) await ipcRenderer.invoke(SEND_BATCH, batch);
  return { answered: ipcRenderer.invoke(CALL, channel, rest, job, batches.length) };
}

async function call(channel: string, request: unknown, job: number): Promise<unknown> {
  const sent = sending.then(() => send(channel, request, job));
  sending = sent.catch(() => undefined);
  const { parcel, ...answer } = await (await sent).answered;
  const pieces: Piece[] = [];
  for (let left = parcel?.batches ?? 0; left > 0; left--) {
    pieces.push(...(await ipcRenderer.invoke(FETCH_BATCH, parcel?.id)));
  }
  return putTogether(answer, pieces);
}

let paste: ClipboardEvent | null = null;
window.addEventListener("paste", (event) => (paste = event), { capture: true });

/** Only a real drop, which is handled below, may name a path. Only a real paste may read. */
function isAllowed(channel: string): boolean {
  if (channel !== PASTE) return channel !== DROP;
  const isUnderWay = paste !== null && paste.isTrusted && paste.eventPhase !== Event.NONE;
  paste = null;
  return isUnderWay;
}

const bridge: Bridge = {
  call: async (channel, request, job) =>
    isAllowed(channel)
      ? (call(channel, request, job) as never)
      : { ok: false, message: "Refused: unknown channel", cancelled: false },
  on: (event, listener) => void listeners.push([event, listener]),
};

contextBridge.exposeInMainWorld("lab", bridge);
ipcRenderer.on(EVENT, (_event, name, payload) => tell(name, payload));

/** `webUtils` came in Electron 29, and `File.path` went in 32. */
const pathOf = (file: File): string =>
  (webUtils as typeof webUtils | undefined)?.getPathForFile(file) ??
  (file as File & { path: string }).path;

async function openDropped(file: File): Promise<void> {
  const refuse = (why: string): void =>
    tell("notice", { kind: "error", text: `Could not open “${file.name}”: ${why}` });
  if (file.size > LIMITS.fileBytes) {
    return refuse(`the file is past the limit of ${LIMITS.fileBytes / 1e6} MB`);
  }
  const content = await file.arrayBuffer().catch(() => null);
  if (!content) return refuse("it is a folder, or it cannot be read");
  const bytes = new Uint8Array(content);
  const request: Request<typeof DROP> = { name: file.name, path: pathOf(file), bytes };
  await call(DROP, request, -1);
}

window.addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
window.addEventListener("drop", (event) => {
  const files = event.dataTransfer?.files;
  if (!files?.length) return;
  event.preventDefault();
  if (files.length === 1) void openDropped(files[0]);
  else tell("notice", { kind: "error", text: "Drop one file at a time." });
});
