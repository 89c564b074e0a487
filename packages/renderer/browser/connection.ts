import type { Readable, Writable } from "node:stream";
import type { ProtocolMapping } from "devtools-protocol/types/protocol-mapping.js";

export type Commands = ProtocolMapping.Commands;
export type Events = ProtocolMapping.Events;

interface Message {
  id?: number;
  sessionId?: string;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: { message: string };
}

interface Pending {
  method: string;
  sessionId: string | undefined;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/**
 * The DevTools protocol over a pair of pipes. Unlike a port, pipes are open to nobody else, and
 * Chromium exits when they close, so it cannot outlive this process however that ends.
 */
export class Connection {
  readonly #output: Writable;
  readonly #pending = new Map<number, Pending>();
  readonly #listeners = new Map<string, (params: unknown) => void>();
  #lastId = 0;
  #gone: Error | undefined;

  constructor(input: Readable, output: Writable) {
    this.#output = output;
    let parts: Buffer[] = [];
    input.on("data", (chunk: Buffer) => {
      for (let end = chunk.indexOf(0); end >= 0; end = chunk.indexOf(0)) {
        const text = Buffer.concat([...parts, chunk.subarray(0, end)]).toString();
        parts = [];
        chunk = chunk.subarray(end + 1);
        this.#receive(JSON.parse(text) as Message);
      }
      parts.push(chunk);
    });
    // A broken pipe means that the process has ended, which its owner reports with the cause.
    input.on("error", () => {});
    output.on("error", () => {});
  }

  get closed(): boolean {
    return this.#gone !== undefined;
  }

  send<M extends keyof Commands>(
    method: M,
    params?: Commands[M]["paramsType"][0],
    sessionId?: string,
  ): Promise<Commands[M]["returnType"]> {
    if (this.#gone) return Promise.reject(this.#gone);
    const id = ++this.#lastId;
    return new Promise((resolve, reject) => {
      this.#pending.set(id, { method, sessionId, resolve, reject });
      this.#output.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    });
  }

  /** Sets the one listener for an event of a session. */
  on<E extends keyof Events>(
    sessionId: string,
    event: E,
    listener: (params: Events[E][0]) => void,
  ): void {
    this.#listeners.set(`${sessionId} ${event}`, listener as (params: unknown) => void);
  }

  /** Fails the unanswered commands of a session and forgets its listeners. */
  endSession(sessionId: string, reason: Error): void {
    for (const key of this.#listeners.keys()) {
      if (key.startsWith(`${sessionId} `)) this.#listeners.delete(key);
    }
    for (const [id, pending] of this.#pending) {
      if (pending.sessionId !== sessionId) continue;
      this.#pending.delete(id);
      pending.reject(reason);
    }
  }

  /** Fails every unanswered and later command. */
  close(reason: Error): void {
    this.#gone ??= reason;
    for (const pending of this.#pending.values()) pending.reject(this.#gone);
    this.#pending.clear();
  }

  #receive(message: Message): void {
    if (message.id === undefined) {
      this.#listeners.get(`${message.sessionId} ${message.method}`)?.(message.params);
      return;
    }
    const pending = this.#pending.get(message.id);
    this.#pending.delete(message.id);
    if (message.error) pending?.reject(new Error(`${pending.method}: ${message.error.message}`));
    else pending?.resolve(message.result);
  }
}
