import { ALL_OPTIONS, flagsOf, type OptionSpec, type SHELLS } from "./options.ts";

type Completed = Pick<OptionSpec, "flag" | "help" | "value" | "choices" | "isPath">;

const FLAGS: Completed[] = [
  ...ALL_OPTIONS.flatMap(([, spec]) =>
    flagsOf(spec).map((flag) => ({
      ...spec,
      flag,
      help: flag === spec.flag ? spec.help : `turn off ${spec.flag}`,
    })),
  ),
  { flag: "--version", help: "print the version" },
  { flag: "--help", help: "print the help" },
];

/** Returns a completion script that lists every flag, so that pressing Tab starts no program. */
export function completionScript(shell: (typeof SHELLS)[number]): string {
  return `${{ bash, zsh, fish }[shell]().join("\n")}\n`;
}

function bash(): string[] {
  const offer = (words: readonly string[]) =>
    `COMPREPLY=($(compgen -W "${words.join(" ")}" -- "$2"))`;
  return [
    "_image_diff() {",
    "  COMPREPLY=()",
    '  case "$3" in',
    ...FLAGS.filter(({ value, isPath }) => value && !isPath).map(({ flag, choices }) =>
      choices
        ? `    ${flag}) ${offer(choices)}; return ;;`
        : `    ${flag}) compopt +o default 2>/dev/null; return ;;`,
    ),
    "  esac",
    `  if [[ $2 == -* ]]; then ${offer(FLAGS.map(({ flag }) => flag))}; fi`,
    "}",
    "complete -o default -F _image_diff image-diff",
  ];
}

function zsh(): string[] {
  const argument = ({ value, choices, isPath }: Completed) =>
    value ? `:${value}:${choices ? `(${choices.join(" ")})` : isPath ? "_files" : " "}` : "";
  return [
    "_image_diff() {",
    "  _arguments \\",
    ...FLAGS.map((spec) => `    '*${spec.flag}[${spec.help}]${argument(spec)}' \\`),
    "    '1:expected:_files' '2:actual:_files'",
    "}",
    "compdef _image_diff image-diff",
  ];
}

function fish(): string[] {
  const argument = ({ value, choices, isPath }: Completed) =>
    choices ? ` -x -a '${choices.join(" ")}'` : isPath ? " -r" : value ? " -x" : "";
  return FLAGS.map(
    (spec) => `complete -c image-diff -l ${spec.flag.slice(2)} -d '${spec.help}'${argument(spec)}`,
  );
}
