import type { Stream } from "./terminal.ts";

const REDRAW_MS = 100;
const WIDEST_BAR = 30;
const CLEAR_LINE = "\r\x1b[K";

export function progressLine(done: number, total: number, ms: number, columns: number): string {
  const rate = done === 0 ? 0 : (done * 1000) / Math.max(ms, 1);
  const seconds = Math.ceil((total - done) / rate);
  const left = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")} left`;
  const figures = `${done}/${total}${rate === 0 ? "" : `  ${rate.toFixed(1)} pairs/s  ${left}`}`;
  // A line that fills the terminal would wrap, and could not be drawn over.
  const width = Math.min(WIDEST_BAR, columns - figures.length - 4);
  if (width < 5) return figures.slice(0, columns - 1);
  const filled = Math.floor((done / total) * width);
  return `[${"#".repeat(filled)}${"-".repeat(width - filled)}] ${figures}`;
}

/** Redraws one line of a terminal. The cursor stays visible, so Ctrl-C needs no clean-up. */
export class ProgressBar {
  readonly #stream: Stream;
  readonly #started = performance.now();
  #drawn = -Infinity;

  constructor(stream: Stream) {
    this.#stream = stream;
  }

  update(done: number, total: number): void {
    const now = performance.now();
    if (now - this.#drawn < REDRAW_MS && done < total) return;
    this.#drawn = now;
    const line = progressLine(done, total, now - this.#started, this.#stream.columns || 80);
    this.#stream.write(CLEAR_LINE + line);
  }

  clear(): void {
    this.#stream.write(CLEAR_LINE);
  }
}
