import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { aboutFile, ImageDiffError } from "../errors.ts";
import { decodeText } from "../loader/text.ts";
import {
  CONFIG_FILE,
  InvalidValue,
  OPTIONS,
  type OptionSpec,
  type Settings,
  variableOf,
} from "./options.ts";
import type { Terminal } from "./terminal.ts";

const SPECS = new Map<string, OptionSpec>(Object.entries(OPTIONS));

export function readEnvironment(env: Terminal["env"]): Settings {
  const settings: Record<string, unknown> = {};
  for (const [key, spec] of SPECS) {
    const text = env[variableOf(spec)]?.trim();
    if (text) settings[key] = parse(spec, text, `${variableOf(spec)}=${text}`);
  }
  return settings;
}

/** Looks in `folder` and above it, as far as the top of the repository. */
export function findConfig(folder: string): string | undefined {
  const path = join(folder, CONFIG_FILE);
  if (existsSync(path)) return path;
  const isTop = dirname(folder) === folder || existsSync(join(folder, ".git"));
  return isTop ? undefined : findConfig(dirname(folder));
}

export function readConfig(file: string): Settings {
  const settings: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(readJsonObject(file))) {
    const spec = SPECS.get(key);
    if (!spec) throw new ImageDiffError(unknownKey(key), file);
    if (spec.repeats && Array.isArray(value) && value.length === 0) continue;
    const texts = spec.repeats && Array.isArray(value) ? value.map(boxText) : [asText(value)];
    const parsed = parse(spec, texts.join(";"), `"${key}": ${JSON.stringify(value)}`, file);
    if (spec.isPath && typeof value !== "string") {
      throw new ImageDiffError(`"${key}" must be a path, in quotes`, file);
    }
    settings[key] = spec.isPath ? resolve(dirname(file), parsed as string) : parsed;
  }
  return settings;
}

function readJsonObject(file: string): object {
  const bytes = aboutFile(file, () => readFileSync(file));
  let value: unknown;
  try {
    value = JSON.parse(decodeText(bytes, { fatal: true }));
  } catch (error) {
    const [, line] = /\(line (\d+)/.exec((error as Error).message) ?? [];
    throw new ImageDiffError(
      `not valid JSON${line === undefined ? "" : `, at line ${line}`}`,
      file,
    );
  }
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value;
  throw new ImageDiffError('must contain one JSON object, such as {"threshold": 0.1}', file);
}

function asText(value: unknown): string {
  return typeof value === "string" ? value : JSON.stringify(value);
}

/** A box is written as on the command line, or as the object that `--json` prints. */
function boxText(value: unknown): string {
  if (typeof value !== "object" || value === null) return asText(value);
  const { x, y, width, height } = value as Record<string, unknown>;
  return (Array.isArray(value) ? value : [x, y, width, height]).map(asText).join();
}

function unknownKey(key: string): string {
  const letters = (name: string) => name.toLowerCase().replace(/[-_]|s$/g, "");
  const keys = [...SPECS.keys()];
  const meant = keys.find((known) => letters(known) === letters(key));
  const hint = meant ? `did you mean "${meant}"?` : `the options are ${keys.join(", ")}`;
  return `unknown option "${key}"; ${hint}`;
}

function parse(spec: OptionSpec, text: string, shown: string, file?: string): unknown {
  try {
    return spec.parse(text);
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    throw new ImageDiffError(`${shown} is invalid. ${error.message}`, file);
  }
}
