/** Runs tasks one at a time, in the order in which they were added. */
export class Queue {
  #last: Promise<unknown> = Promise.resolve();

  add<T>(task: () => Promise<T>): Promise<T> {
    const result = this.#last.then(task);
    this.#last = result.catch(() => {});
    return result;
  }
}

/**
 * Maps over the items with two calls running at a time. That keeps both of the scheduler's queues busy, and still
 * lets other targets have their turn. It stops at a failure, and throws the error of the earliest item.
 */
export async function mapInPairs<T, R>(items: T[], map: (item: T) => Promise<R>): Promise<R[]> {
  const results: Promise<R>[] = [];
  let failed = false;
  const work = async (): Promise<void> => {
    while (!failed && results.length < items.length) {
      const result = map(items[results.length]!);
      results.push(result);
      await result.catch(() => (failed = true));
    }
  };
  await Promise.all([work(), work()]);
  return Promise.all(results);
}
