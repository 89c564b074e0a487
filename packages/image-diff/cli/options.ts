import type { Box } from "../differ/image.ts";
import { DEFAULT_MAX_PIXELS } from "../loader/source.ts";

export const SHELLS = ["bash", "zsh", "fish"] as const;
const COLOUR_CHOICES = ["auto", "always", "never"] as const;

/** The options of one run, merged from the flags, the environment and the config file. */
export interface Settings {
  threshold?: number;
  ignoreAntiAliasing?: boolean;
  maxDiffPixels?: number;
  maxDiffRatio?: number;
  ignoreRegions?: Box[];
  diff?: string;
  report?: string;
  junit?: string;
  json?: boolean;
  color?: (typeof COLOUR_CHOICES)[number];
  jobs?: number;
  maxPixels?: number;
}

/** An option's parser throws this, with a message that says which values are valid. */
export class InvalidValue extends Error {}

export interface OptionSpec<T = unknown> {
  flag: string;
  /** What `--help` calls the value. A switch has none. */
  value?: string;
  group: string;
  help: string;
  /** What happens without the option, for `--help`. */
  byDefault?: string;
  choices?: readonly string[];
  isPath?: boolean;
  /** Giving the flag again adds to its list. */
  repeats?: boolean;
  parse: (text: string) => T;
}

function fraction(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)(e-?\d+)?$/i.test(text) && Number(text) <= 1) return Number(text);
  throw new InvalidValue("It must be a number from 0 to 1, such as 0.05.");
}

function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidValue(`It must be a whole number, ${least} or more.`);
  };
}

function yesOrNo(text: string): boolean {
  if (/^(1|true|yes|on)$/i.test(text)) return true;
  if (/^(0|false|no|off)$/i.test(text)) return false;
  throw new InvalidValue("It must be true or false.");
}

function path(text: string): string {
  if (text !== "" && !text.startsWith("--")) return text;
  throw new InvalidValue("It must be a path.");
}

function oneOf<T extends string>(choices: readonly T[]): (text: string) => T {
  return (text) => {
    const choice = choices.find((candidate) => candidate === text);
    if (choice !== undefined) return choice;
    throw new InvalidValue(`Allowed choices are ${choices.join(", ")}.`);
  };
}

function boxes(text: string): Box[] {
  return text
    .split(";")
    .filter((part) => text === "" || part.trim() !== "")
    .map((part) => {
      const numbers = /^(\d+),(\d+),(\d+),(\d+)$/.exec(part.trim().replace(/\s*,\s*/g, ","));
      const [x = 0, y = 0, width = 0, height = 0] = numbers?.slice(1).map(Number) ?? [];
      if (width > 0 && height > 0) return { x, y, width, height };
      throw new InvalidValue("It must be X,Y,WIDTH,HEIGHT in pixels, such as 0,0,200,40.");
    });
}

const TOLERANCE = "Tolerance (none unless asked for):";
const OUTPUT = "Output:";
export const GENERAL = "General:";

/** The flags, the variables, the config file, the help and the completions all come from this table. */
export const OPTIONS: { [Key in keyof Settings]-?: OptionSpec<Settings[Key]> } = {
  threshold: {
    flag: "--threshold",
    value: "0..1",
    group: TOLERANCE,
    help: "perceptual distance up to which two pixels are alike; 1 is black against white",
    byDefault: "0",
    parse: fraction,
  },
  ignoreAntiAliasing: {
    flag: "--ignore-anti-aliasing",
    group: TOLERANCE,
    help: "do not count pixels that look like a smoothed edge",
    parse: yesOrNo,
  },
  maxDiffPixels: {
    flag: "--max-diff-pixels",
    value: "count",
    group: TOLERANCE,
    help: "how many pixels may differ",
    byDefault: "0, unless a ratio is given",
    parse: wholeNumber(0),
  },
  maxDiffRatio: {
    flag: "--max-diff-ratio",
    value: "0..1",
    group: TOLERANCE,
    help: "what fraction of the pixels may differ; with a count, both limits apply",
    byDefault: "the count alone decides",
    parse: fraction,
  },
  ignoreRegions: {
    flag: "--ignore-region",
    value: "x,y,w,h",
    group: TOLERANCE,
    help: "do not compare this box; may be repeated",
    repeats: true,
    parse: boxes,
  },
  diff: {
    flag: "--diff",
    value: "path",
    group: OUTPUT,
    help: "write a PNG of the differences; for two folders, a folder of them",
    isPath: true,
    parse: path,
  },
  report: {
    flag: "--report",
    value: "file",
    group: OUTPUT,
    help: "write a self-contained HTML report",
    isPath: true,
    parse: path,
  },
  junit: {
    flag: "--junit",
    value: "file",
    group: OUTPUT,
    help: "write JUnit XML",
    isPath: true,
    parse: path,
  },
  json: { flag: "--json", group: OUTPUT, help: "print the result as JSON", parse: yesOrNo },
  color: {
    flag: "--color",
    value: "when",
    group: OUTPUT,
    help: "colour the text",
    byDefault: "auto",
    choices: COLOUR_CHOICES,
    parse: oneOf(COLOUR_CHOICES),
  },
  jobs: {
    flag: "--jobs",
    value: "count",
    group: GENERAL,
    help: "how many pairs to compare at once",
    byDefault: "the number of cores, up to 8",
    parse: wholeNumber(1),
  },
  maxPixels: {
    flag: "--max-pixels",
    value: "count",
    group: GENERAL,
    help: "refuse an image with more pixels",
    byDefault: String(DEFAULT_MAX_PIXELS),
    parse: wholeNumber(1),
  },
};

export const CONFIG_FILE = "image-diff.config.json";

/** Options about the command itself, which no config file can set. */
const COMMAND_OPTIONS = {
  config: {
    flag: "--config",
    value: "file",
    group: GENERAL,
    help: "read options from this JSON file",
    byDefault: `the nearest ${CONFIG_FILE}`,
    isPath: true,
    parse: path,
  },
  completion: {
    flag: "--completion",
    value: "shell",
    group: GENERAL,
    help: "print a completion script",
    choices: SHELLS,
    parse: oneOf(SHELLS),
  },
} satisfies Record<string, OptionSpec>;

export const ALL_OPTIONS: [string, OptionSpec][] = Object.entries({
  ...OPTIONS,
  ...COMMAND_OPTIONS,
});

/** `--max-diff-pixels` is `IMAGE_DIFF_MAX_DIFF_PIXELS`. */
export function variableOf({ flag }: OptionSpec): string {
  return `IMAGE_DIFF_${flag.slice(2).replaceAll("-", "_").toUpperCase()}`;
}

/** The flags that turn a switch on and off. */
export function flagsOf({ flag, value }: OptionSpec): string[] {
  return value === undefined ? [flag, flag.replace("--", "--no-")] : [flag];
}
