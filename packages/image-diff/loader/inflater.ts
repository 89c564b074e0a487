/// <reference lib="es2024.arraybuffer" />
import { createInflate, type Inflate } from "node:zlib";

/** A batch is large enough to need few calls to zlib, and small enough to stay in a CPU cache. */
export const BATCH_BYTES = 1 << 19;
const BATCHES_AHEAD = 2;
const PIECE_BYTES = 1 << 20;

/** Inflates on another thread, a little ahead of the reader, in batches of one size. */
export class Inflater {
  readonly #stream: Inflate;
  readonly #batches: Buffer[] = [];
  #state: "running" | "finished" | "truncated" | "damaged" = "running";
  #wake: (() => void) | undefined;
  /** The start of a batch, where a piece of the input ended within it. */
  #partial: Buffer | undefined;

  constructor(compressed: readonly Buffer[], batchBytes: number) {
    this.#stream = createInflate({ chunkSize: batchBytes });
    this.#stream.on("data", (data: Buffer) => {
      const batch = this.#partial ? joined(this.#partial, data) : data;
      this.#partial = batch.length < batchBytes ? batch : undefined;
      if (this.#partial) return;
      if (this.#batches.push(batch) >= BATCHES_AHEAD) this.#stream.pause();
      this.#wake?.();
    });
    this.#stream.on("end", () => this.#stop("finished"));
    this.#stream.on("error", ({ code }: NodeJS.ErrnoException) =>
      this.#stop(code === "Z_BUF_ERROR" ? "truncated" : "damaged"),
    );
    this.#feed(inPieces(compressed));
  }

  #feed(pieces: Iterator<Buffer, void>): void {
    const { done, value } = pieces.next();
    if (done) this.#stream.end();
    else this.#stream.write(value, (error) => error ?? this.#feed(pieces));
  }

  /** Returns undefined at the end of the data, or at a fault in it. */
  async next(): Promise<Buffer | undefined> {
    while (this.#batches.length === 0 && this.#state === "running") {
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
    this.#stream.resume();
    return this.#batches.shift();
  }

  /** Whether the data ends here, with a checksum that is right. */
  async endsHere(): Promise<boolean> {
    return (await this.next()) === undefined && this.#state === "finished";
  }

  /** Whether zlib stopped at invalid data, rather than at the end of its input. */
  get isDamaged(): boolean {
    return this.#state === "damaged";
  }

  close(): void {
    this.#stream.destroy();
  }

  #stop(state: "finished" | "truncated" | "damaged"): void {
    if (this.#partial) this.#batches.push(this.#partial);
    this.#partial = undefined;
    this.#state = state;
    this.#wake?.();
  }
}

/**
 * Gathers chunks, which are often small, into one buffer that each piece overwrites. Joining them
 * all in a new buffer would add a tenth to the time, in page faults.
 */
function* inPieces(chunks: readonly Buffer[]): Generator<Buffer, void> {
  const total = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  const piece = Buffer.allocUnsafeSlow(Math.min(total, PIECE_BYTES));
  let filled = 0;
  for (const chunk of chunks) {
    if (filled > 0 && filled + chunk.length > piece.length) {
      yield piece.subarray(0, filled);
      filled = 0;
    }
    if (chunk.length > piece.length) yield chunk;
    else filled += chunk.copy(piece, filled);
  }
  if (filled > 0) yield piece.subarray(0, filled);
}

/** zlib usually writes its next output right after the last, so joining them seldom needs a copy. */
function joined(first: Buffer, second: Buffer): Buffer {
  const { buffer, byteOffset, length } = first;
  const adjacent = second.buffer === buffer && second.byteOffset === byteOffset + length;
  if (!adjacent) return Buffer.concat([first, second]);
  return Buffer.from(buffer, byteOffset, length + second.length);
}

/**
 * Frees a batch without waiting for the garbage collector, so that the next batch reuses its memory
 * and causes no page faults. On Node 20, which has no `transfer`, this does nothing.
 */
export function free(batch: Buffer): void {
  // A small buffer is a part of Node's shared pool, which must stay.
  if (batch.buffer.byteLength > Buffer.poolSize) (batch.buffer as ArrayBuffer).transfer?.(0);
}
