export interface Closable {
  close(): Promise<void>;
}

/** Keeps a few running programs by key, and closes the least recently used one to make room. */
export class Pool {
  readonly #size: number;
  /** The most recently used comes last. */
  readonly #programs = new Map<string, Promise<Closable>>();

  constructor(size: number) {
    this.#size = size;
  }

  /** Calls may overlap, so the map is changed before anything is awaited. */
  async get<T extends Closable>(key: string, start: () => Promise<T>): Promise<T> {
    const program = (this.#programs.get(key) as Promise<T> | undefined) ?? start();
    this.#programs.delete(key);
    this.#programs.set(key, program);
    const [oldest] = this.#programs.keys();
    const evicted = this.#programs.size > this.#size && this.#close(oldest!);
    return (await Promise.all([program, evicted]))[0];
  }

  async closeAll(): Promise<void> {
    await Promise.all([...this.#programs.keys()].map((key) => this.#close(key)));
  }

  async #close(key: string): Promise<void> {
    const starting = this.#programs.get(key);
    this.#programs.delete(key);
    const program = await starting?.catch(() => undefined);
    await program?.close();
  }
}
