import type { Send } from "../ipc/serve";

/** The reading of a file, which the window did not start but shows, and may cancel. */
export class Reading {
  private controller = new AbortController();

  constructor(private readonly send: Send) {}

  async of<T>(name: string, read: (control: { signal: AbortSignal }) => Promise<T>): Promise<T> {
    this.controller = new AbortController();
    this.send("reading", name);
    try {
      return await read({ signal: this.controller.signal });
    } finally {
      this.send("reading", null);
    }
  }

  cancel(): void {
    this.controller.abort();
  }
}
