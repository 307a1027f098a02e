import { onScopeDispose, ref, shallowRef, watch, type Ref, type ShallowRef } from "vue";
import type { Channel, Replies, Request } from "../../src-core/protocol/channels";
import { call, Cancelled } from "./call";
import { sentenceOf } from "../shared/sentence";

export interface LiveAnswer<C extends Channel> {
  readonly answer: ShallowRef<Replies[C] | null>;
  /** The request that `answer` belongs to. */
  readonly asked: ShallowRef<Request<C> | null>;
  readonly error: Ref<string>;
  readonly pending: Ref<boolean>;
}

/** A request that has been under way this long is given up for a newer one. */
const PATIENCE_MS = 1500;

/**
 * Keeps an answer in step with a request that changes. Only one request is under way at a time,
 * and the old answer stays until the new one comes, so dragging a slider never piles up work.
 */
export function useAnswer<C extends Channel>(
  channel: C,
  request: () => Request<C> | null,
): LiveAnswer<C> {
  const answer: ShallowRef<Replies[C] | null> = shallowRef(null);
  const answered: ShallowRef<Request<C> | null> = shallowRef(null);
  const error = ref("");
  const pending = ref(false);
  let wanted: Request<C> | null = null;
  let controller: AbortController | undefined;
  let impatience: number | undefined;

  async function catchUp(): Promise<void> {
    pending.value = true;
    for (let asked: Request<C> | null = null; wanted !== null && wanted !== asked;) {
      asked = wanted;
      controller = new AbortController();
      try {
        const reply = await call(channel, asked, { signal: controller.signal });
        if (wanted !== null) [answer.value, answered.value, error.value] = [reply, asked, ""];
      } catch (failure) {
        if (!(failure instanceof Cancelled) && wanted === asked) {
          [answer.value, error.value] = [null, sentenceOf(failure)];
        }
      }
      clearTimeout(impatience);
      impatience = undefined;
    }
    pending.value = false;
  }

  function want(next: Request<C> | null): void {
    wanted = next;
    if (next === null) [answer.value, error.value] = [null, ""];
    if (!pending.value) void catchUp();
    else impatience ??= window.setTimeout(() => controller?.abort(), PATIENCE_MS);
  }

  watch(request, want, { immediate: true });
  onScopeDispose(() => want(null));
  return { answer, asked: answered, error, pending };
}
