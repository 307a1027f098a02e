// A clipboard event hands over its text in one piece, and the page stands still meanwhile. By way
// of the main process, a long text travels in batches.
import { call } from "./call";

const MOST_COPIED_AT_ONCE = 2_000_000;

/** What has been copied, until the clipboard has it. */
let onItsWay: string | null = null;
let middleButtonIsUp = false;

// On Linux this button pastes the selection, which only the event has.
addEventListener("mouseup", ({ button }) => {
  middleButtonIsUp = button === 1;
  setTimeout(() => (middleButtonIsUp = false));
});

/** Call it while the event is being handled. Null where the text is copied already. */
export function copyText(event: ClipboardEvent, text: string): Promise<unknown> | null {
  if (text.length <= MOST_COPIED_AT_ONCE && onItsWay === null) {
    event.clipboardData?.setData("text/plain", text);
    return null;
  }
  onItsWay = text;
  return call("clipboard:write", { text }).finally(() => onItsWay === text && (onItsWay = null));
}

/** Call it while the event is being handled: the preload allows one reading for each real paste. */
export async function pastedText(event: ClipboardEvent): Promise<string> {
  if (middleButtonIsUp || !event.isTrusted) return event.clipboardData?.getData("text/plain") ?? "";
  return onItsWay ?? call("clipboard:paste", null);
}
