export const SCHEMA_FILE = "schema.json";

/** The keys of an object of settings. Below a key that maps to null, anything is allowed. */
export interface Keys {
  [key: string]: Keys | null;
}

/** The settings that Mermaid reads. */
export interface Schema {
  keys: Keys;
  /** The property names in Mermaid's code. Theme variables have no declared type, and are among these. */
  words: string[];
}

/**
 * Reads the keys of `MermaidConfig` from Mermaid's config.type.d.ts. That file is generated from a
 * JSON schema which the package leaves out, and has one key on each line.
 */
export function keysOfDeclarations(declarations: string): Keys {
  const interfaces = new Map<string, Keys>();
  const named = (name: string): Keys => {
    if (!interfaces.has(name)) interfaces.set(name, {});
    return interfaces.get(name)!;
  };
  const bases: [Keys, Keys][] = [];
  const open: Keys[] = [];
  for (const line of declarations.split("\n")) {
    const [, name, base] = /^export interface (\w+)(?: extends (\w+))? \{/.exec(line) ?? [];
    const [, key, type = ""] = /^ +'?([\w-]+)'?\??: (.*?);?$/.exec(line) ?? [];
    if (name !== undefined) open.push(named(name));
    if (base !== undefined) bases.push([named(name!), named(base)]);
    if (/^ *\}/.test(line)) open.pop();
    if (key === undefined) continue;
    const isInterface = declarations.includes(`export interface ${type} `);
    const keys = type === "{" ? {} : isInterface ? named(type) : null;
    open.at(-1)![key] = keys;
    if (type === "{") open.push(keys!);
  }
  for (const [keys, base] of bases) Object.assign(keys, { ...base, ...keys });
  const keys = named("MermaidConfig");
  if (keys.flowchart?.useMaxWidth === undefined) {
    throw new Error("Mermaid's config.type.d.ts has changed its form: adapt keysOfDeclarations");
  }
  return keys;
}

/** Adds the keys of Mermaid's default config, which has a few that its declarations lack. */
export function withDefaults(keys: Keys, defaults: object): Keys {
  const merged = { ...keys };
  for (const key of Object.keys(defaults)) merged[key] ??= null;
  for (const [key, below] of Object.entries(keys)) {
    const value = (defaults as Record<string, unknown>)[key];
    // An object that declares no key accepts any key, as `nodeColors` does.
    const isOpen = below === null || Object.keys(below).length === 0;
    merged[key] = isOpen ? null : withDefaults(below, Object(value) as object);
  }
  return merged;
}
