declare global {
  /** Restarts the page's random numbers. */
  function restartRandom(): void;
}

/** Runs in every tab before any other script. It stops the clock and seeds all random numbers. */
export function pinClockAndRandom(): void {
  let state = 0;
  globalThis.restartRandom = (): void => {
    state = 1;
  };
  restartRandom();
  Math.random = (): number => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
  crypto.getRandomValues = <T extends ArrayBufferView | null>(array: T): T => {
    if (array === null) return array;
    const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    for (let i = 0; i < bytes.length; i++) bytes[i] = Math.random() * 256;
    return array;
  };
  const hex = (length: number): string =>
    Array.from({ length }, () => Math.floor(Math.random() * 16).toString(16)).join("");
  crypto.randomUUID = () => `${hex(8)}-${hex(4)}-4${hex(3)}-8${hex(3)}-${hex(12)}`;

  const now = Date.UTC(2000, 0, 1);
  Date.now = (): number => now;
  globalThis.Date = new Proxy(Date, {
    apply: (real) => new real(now).toString(),
    construct: (real, args, target) =>
      Reflect.construct(real, args.length > 0 ? args : [now], target) as object,
  });
}
