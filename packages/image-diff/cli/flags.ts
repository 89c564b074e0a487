import { readFileSync } from "node:fs";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import {
  ALL_OPTIONS,
  CONFIG_FILE,
  flagsOf,
  GENERAL,
  InvalidValue,
  type OptionSpec,
  type Settings,
  type SHELLS,
} from "./options.ts";
import type { Terminal } from "./terminal.ts";

interface Flags extends Settings {
  config?: string;
  completion?: (typeof SHELLS)[number];
}

export interface CommandLine {
  paths: string[];
  flags: Flags;
}

const DESCRIPTION =
  "Compares two PNG, JPEG or WebP images, or two folders of them, by their pixels. " +
  "Exits 0 if they are equal, 1 if they differ and 2 on trouble.";

const PRECEDENCE =
  "An option comes from its flag, else from its variable (--max-diff-pixels is " +
  `IMAGE_DIFF_MAX_DIFF_PIXELS), else from ${CONFIG_FILE} ("maxDiffPixels"). ` +
  "A switch is turned off again with --no-, as in --no-json.";

const EXAMPLES = `Examples:
  image-diff old.png new.png --diff diff.png
  image-diff old.png new.png --threshold 0.1
  image-diff a.jpg b.jpg --ignore-region 0,0,200,40
  image-diff golden/ shots/ --report report.html
  source <(image-diff --completion bash)`;

/** Parses the command line. After printing the help, the version or an error, it returns the exit code. */
export function parseFlags(args: readonly string[], terminal: Terminal): CommandLine | number {
  const flags: Record<string, unknown> = {};
  const command = createCommand(terminal, flags);
  try {
    command.parse(args, { from: "user" });
    const missing = ["expected", "actual"][command.args.length];
    if (missing && !flags.completion)
      command.error(`error: missing required argument '${missing}'`);
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? 0 : 2;
  }
  return { paths: command.args, flags };
}

function createCommand({ stdout, stderr, env }: Terminal, flags: Record<string, unknown>): Command {
  const width = Math.min(stdout.columns || Number(env.COLUMNS) || 80, 100);
  const command = new Command("image-diff")
    .usage("[options] <expected> <actual>")
    .description(DESCRIPTION)
    .argument("[expected]", "the image or folder as it should be")
    .argument("[actual]", "the image or folder as it is")
    .showHelpAfterError('Run "image-diff --help" for the options.')
    .configureHelp({ helpWidth: width, minWidthToWrap: 20 })
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
    })
    .exitOverride();
  for (const [key, spec] of ALL_OPTIONS) addOption(command, spec, key, flags);
  return command
    .optionsGroup(GENERAL)
    .version(version(), "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .addHelpText(
      "after",
      () => `\n${command.createHelp().boxWrap(PRECEDENCE, width)}\n\n${EXAMPLES}`,
    );
}

/** A value goes into `flags` only if the user gave it, so that a default never hides a variable or the config. */
function addOption(
  command: Command,
  spec: OptionSpec,
  key: string,
  flags: Record<string, unknown>,
): void {
  if (spec.value === undefined) {
    for (const flag of flagsOf(spec)) {
      const isOn = flag === spec.flag;
      command.addOption(new Option(flag, spec.help).helpGroup(spec.group).hideHelp(!isOn));
      command.on(`option:${flag.slice(2)}`, () => (flags[key] = isOn));
    }
    return;
  }
  const option = new Option(`${spec.flag} <${spec.value}>`, spec.help).helpGroup(spec.group);
  if (spec.choices) option.choices(spec.choices);
  if (spec.byDefault) option.default(spec.byDefault, spec.byDefault);
  command.addOption(
    option.argParser((text) => {
      try {
        const value = spec.parse(text);
        flags[key] = spec.repeats ? [flags[key] ?? [], value].flat() : value;
        return text;
      } catch (error) {
        throw error instanceof InvalidValue ? new InvalidArgumentError(error.message) : error;
      }
    }),
  );
}

function version(): string {
  const manifest = readFileSync(new URL("../package.json", import.meta.url), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}
