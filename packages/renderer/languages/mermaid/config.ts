import { posix } from "node:path";
import { DiagramError } from "../../errors.ts";
import type { Inputs } from "../../inputs.ts";
import type { Job } from "../language.ts";
import { MAX_MERMAID_EDGES, MAX_SOURCE_BYTES } from "../../limits.ts";
import { findPlace, placeOf, type Source } from "../../source.ts";

const THEMES = [
  "base",
  "dark",
  "default",
  "forest",
  "neo",
  "neo-dark",
  "neutral",
  "null",
  "redux",
  "redux-color",
  "redux-dark",
  "redux-dark-color",
];

/** Settings that neither a config nor a diagram may change. */
const FIXED = {
  securityLevel: "strict",
  startOnLoad: false,
  suppressErrorRendering: true,
  arrowMarkerAbsolute: false,
  // Past this size Mermaid draws a message in place of the diagram. Our lower limit is checked first.
  maxTextSize: 2 * MAX_SOURCE_BYTES,
  logLevel: "warn",
};

/** What Mermaid is initialised with. */
export function mermaidConfig({ source, config, css, options: { theme } }: Job): object {
  const user = config ? parseConfig(config) : {};
  const chosen = theme ?? user.theme;
  if (typeof chosen === "string" && !THEMES.includes(chosen)) {
    throw new DiagramError(
      (theme === undefined && config && findPlace(config, '"theme"')) || { file: source.file },
      `Mermaid has no theme "${chosen}"`,
      `Use one of: ${THEMES.join(", ")}.`,
    );
  }
  return {
    maxEdges: MAX_MERMAID_EDGES,
    handDrawnSeed: 1,
    ...user,
    ...(theme !== undefined && { theme }),
    ...(css && {
      themeCSS: `${typeof user.themeCSS === "string" ? user.themeCSS : ""}\n${css.text}`,
    }),
    ...FIXED,
    secure: ["secure", "maxEdges", ...Object.keys(FIXED)],
  };
}

function parseConfig(config: Source): Record<string, unknown> {
  const remedy = 'Write a Mermaid config as one JSON object, such as {"theme": "forest"}.';
  let value: unknown;
  try {
    value = JSON.parse(config.text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const line = Number(/\(line (\d+)/.exec(message)?.[1] ?? 1);
    throw new DiagramError(placeOf(config, line), `is not valid JSON: ${message}`, remedy);
  }
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new DiagramError(placeOf(config), "is not a JSON object", remedy);
  }
  return value as Record<string, unknown>;
}

/** The name of each Iconify icon set among the declared files, by its prefix and by its file's stem. */
export function findIconPacks(inputs: Inputs): Map<string, string> {
  const packs = new Map<string, string>();
  for (const name of inputs.names().filter((name) => name.endsWith(".json"))) {
    // A set can have megabytes, and is parsed only if the diagram asks for one of its icons.
    const text = inputs.bytes(name).toString("latin1");
    const prefix = /"prefix"\s*:\s*"([^"]+)"/.exec(text)?.[1];
    if (!/"icons"\s*:\s*\{/.test(text)) continue;
    const stem = posix.basename(name, ".json");
    if (!packs.has(stem)) packs.set(stem, name);
    if (prefix !== undefined) packs.set(prefix, name);
  }
  return packs;
}
