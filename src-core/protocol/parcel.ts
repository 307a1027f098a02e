// A process can do nothing else while it writes or reads a message, and a matrix may be many
// megabytes. So the long texts of a large message travel apart from it, a batch at a time.
import { withChanges, type Change } from "./changes";

/** A text, or a stretch of one, with its place in the message. */
export interface Piece extends Change {
  readonly value: string;
}

/** An answer, which says where its long texts wait if they were taken out. */
export interface Packed {
  readonly parcel?: { readonly id: number; readonly batches: number };
}

/** In characters. A batch takes a few milliseconds. */
const BATCH = 500_000;
const LONG_TEXT = 1_000;

function longTexts(value: unknown, path: (string | number)[], found: Piece[]): Piece[] {
  if (typeof value === "string") {
    if (value.length >= LONG_TEXT) found.push({ path: [...path], value });
  } else if (Array.isArray(value) || isPlainObject(value)) {
    for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      path.push(key);
      longTexts(item, path, found);
      path.pop();
    }
  }
  return found;
}

const isPlainObject = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === "[object Object]";

/** The message with its long texts left blank, and their batches. A small message has none. */
export function takeApart<T>(message: T): { rest: T; batches: Piece[][] } {
  const texts = longTexts(message, [], []);
  const total = texts.reduce((sum, { value }) => sum + value.length, 0);
  if (total <= BATCH) return { rest: message, batches: [] };
  const batches: Piece[][] = [];
  let room = 0;
  for (const { path, value } of texts) {
    for (let start = 0; start < value.length; start += BATCH) {
      const piece = value.slice(start, start + BATCH);
      if (piece.length > room) {
        batches.push([]);
        room = BATCH;
      }
      batches[batches.length - 1].push({ path, value: piece });
      room -= piece.length;
    }
  }
  const blanks = texts.map(({ path }) => ({ path, value: "" }));
  return { rest: withChanges(message, blanks) as T, batches };
}

export function putTogether(rest: unknown, pieces: readonly Piece[]): unknown {
  const texts = new Map<string, Piece>();
  for (const { path, value } of pieces) {
    const place = JSON.stringify(path);
    texts.set(place, { path, value: (texts.get(place)?.value ?? "") + value });
  }
  return withChanges(rest, [...texts.values()]);
}
