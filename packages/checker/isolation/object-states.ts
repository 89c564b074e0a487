import { types } from "node:util";

/** All that can be changed in one object from outside. */
interface State {
  prototype: object | null;
  extensible: boolean;
  keys: (string | symbol)[];
  descriptors: PropertyDescriptor[];
  /** The keys and values of a Map or a Set, in turn. */
  entries: unknown[] | undefined;
}

/** The state of objects that outlive a job, to which they can be put back. */
export class ObjectStates {
  readonly #states = new Map<object, State>();
  readonly #seen: WeakSet<object>;

  /** The `excluded` objects are left as they are, wherever they turn up. */
  constructor(excluded: readonly object[] = []) {
    this.#seen = new WeakSet(excluded);
  }

  /**
   * Records a value, and the functions, prototypes, plain objects and collections that it leads to.
   * Instances of other classes are skipped, because their private fields could not be restored
   * with them. No getter is called.
   */
  add(root: unknown): void {
    const pending: object[] = [];
    const visit = (value: unknown, always = false): void => {
      if (!isObject(value) || this.#seen.has(value) || types.isProxy(value)) return;
      if (!always && !isPlain(value)) return;
      this.#seen.add(value);
      pending.push(value);
    };
    visit(root, true);
    for (let object = pending.pop(); object; object = pending.pop()) {
      const state = stateOf(object);
      // An ES module's exports can be assigned only by that module.
      if (!types.isModuleNamespaceObject(object)) this.#states.set(object, state);
      state.descriptors.forEach(({ value }, index) =>
        visit(value, state.keys[index] === "prototype"),
      );
      state.entries?.forEach((value) => visit(value));
      visit(state.prototype, true);
    }
  }

  has(object: unknown): boolean {
    return this.#states.has(object as object);
  }

  /** Undoes every change. Returns false if one cannot be undone, as when an object was frozen. */
  restore(): boolean {
    let complete = true;
    for (const [object, state] of this.#states) {
      if (!matches(object, state)) complete = restore(object, state) && complete;
    }
    return complete;
  }
}

function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

function isPlain(value: object): boolean {
  const prototype = Reflect.getPrototypeOf(value);
  if (prototype === null || prototype === Object.prototype) return true;
  return typeof value === "function" || Array.isArray(value) || isCollection(value);
}

function isCollection(value: object): value is Map<unknown, unknown> | Set<unknown> {
  return value instanceof Map ? types.isMap(value) : value instanceof Set && types.isSet(value);
}

/** The built-in class of a collection. A subclass may compute its values, or refuse changes. */
function builtInOf(collection: object): Map<unknown, unknown> {
  return (types.isMap(collection) ? Map.prototype : Set.prototype) as Map<unknown, unknown>;
}

function entriesOf(object: object): unknown[] | undefined {
  return isCollection(object) ? [...builtInOf(object).entries.call(object)].flat() : undefined;
}

function stateOf(object: object): State {
  const keys = Reflect.ownKeys(object);
  return {
    prototype: Reflect.getPrototypeOf(object),
    extensible: Reflect.isExtensible(object),
    keys,
    descriptors: keys.map((key) => Reflect.getOwnPropertyDescriptor(object, key) ?? {}),
    entries: entriesOf(object),
  };
}

function matches(object: object, state: State): boolean {
  const { prototype, extensible, keys, descriptors, entries } = state;
  if (Reflect.getPrototypeOf(object) !== prototype) return false;
  if (Reflect.isExtensible(object) !== extensible) return false;
  if (Reflect.ownKeys(object).length !== keys.length) return false;
  for (let index = 0; index < keys.length; index++) {
    if (!hasProperty(object, keys[index] ?? "", descriptors[index] ?? {})) return false;
  }
  if (!entries) return true;
  const now = entriesOf(object) ?? [];
  return (
    now.length === entries.length && now.every((entry, index) => Object.is(entry, entries[index]))
  );
}

function hasProperty(object: object, key: string | symbol, then: PropertyDescriptor): boolean {
  // Reading a value is several times quicker than asking for its descriptor.
  if ("value" in then && then.value !== undefined)
    return Object.is(Reflect.get(object, key), then.value);
  const now = Reflect.getOwnPropertyDescriptor(object, key);
  const parts = ["value", "get", "set"] as const;
  return now !== undefined && parts.every((part) => now[part] === then[part]);
}

function restore(object: object, state: State): boolean {
  const { prototype, extensible, keys, descriptors, entries } = state;
  const known = new Set(keys);
  const added = Reflect.ownKeys(object).filter((key) => !known.has(key));
  const steps = [
    Reflect.isExtensible(object) === extensible,
    Reflect.setPrototypeOf(object, prototype),
    ...added.map((key) => Reflect.deleteProperty(object, key)),
    ...keys.map((key, index) => {
      const descriptor = descriptors[index] ?? {};
      return (
        hasProperty(object, key, descriptor) || Reflect.defineProperty(object, key, descriptor)
      );
    }),
  ];
  if (entries) {
    builtInOf(object).clear.call(object);
    for (let index = 0; index < entries.length; index += 2) {
      if (types.isSet(object)) Set.prototype.add.call(object, entries[index]);
      else Map.prototype.set.call(object, entries[index], entries[index + 1]);
    }
  }
  return steps.every(Boolean);
}
