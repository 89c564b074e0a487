// Bazel does not tell the program of `bazel run` how it was started. Its output base has two records
// of that. They are no public interface, so what cannot be read from them is left at its default.
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const read = (path: string): string => (existsSync(path) ? readFileSync(path, "utf8") : "");

/** The startup options with which a command reads the rc files, and reaches the server, of the last `bazel run`. */
export function startupOptions(outputBase: string, workspace: string): string[] {
  const request =
    read(join(outputBase, "java.log"))
      .match(/\] \[run, .*/g)
      ?.at(-1) ?? "";
  const server = read(join(outputBase, "server/cmdline")).split("\0");
  const ofCommand = Array.from(
    request.matchAll(/, --rc_source=(\/.*?)(?=, --)/g),
    ([, path]) => path!,
  );
  // The request does not list a file that has only `startup` lines.
  const ofServer = optionSources(server).flatMap(({ file }) => (existsSync(file) ? file : []));
  const rcFiles = [...new Set([...ofCommand, ...ofServer])];
  const rcText = rcFiles.map(read).join("\n");
  // The request also lists the files that these import, which must not be read twice.
  const imported = Array.from(
    rcText.matchAll(/^\s*(?:import|try-import(?:-if\S+ +\S+)?)\s+["']?([^"'#\n]*[^"'#\s])/gm),
    ([, path]) => resolve(workspace, path!.replace("%workspace%", workspace)),
  );
  const rcOptions = rcFiles
    .filter((path) => !imported.includes(resolve(path)))
    .map((path) => `--bazelrc=${path}`);
  return [
    `--output_base=${outputBase}`,
    ...(request === "" ? [] : ["--nosystem_rc", "--noworkspace_rc", "--nohome_rc", ...rcOptions]),
    ...serverOptions(server, rcText),
  ];
}

/** The server's startup options, each with its rc file. The file of an option on the command line is empty. */
function optionSources(args: string[]): { name: string; file: string }[] {
  // This contains NAME:FILE:NAME:FILE, with _U for an underscore and _C for a colon.
  const sources =
    args.find((arg) => arg.startsWith("--option_sources="))?.replace(/^.*?=/, "") ?? "";
  const parts = sources.split(":").map((part) => part.replaceAll("_C", ":").replaceAll("_U", "_"));
  return parts.flatMap((name, index) =>
    index % 2 === 0 ? { name, file: parts[index + 1] ?? "" } : [],
  );
}

/** Those of the server's arguments that came from the command line, and not from an rc file. */
function serverOptions(args: string[], rcText: string): string[] {
  const names = optionSources(args).flatMap(({ name, file }) => (name && file === "" ? name : []));
  return args.filter((arg) => {
    const [, name = "", value = ""] = /^--(\w+)=?(.*)/s.exec(arg) ?? [];
    // This option adds to those of the rc files, where any other replaces them.
    if (name === "host_jvm_args" && rcText.includes(value)) return false;
    return (
      name !== "output_base" && (names.includes(name) || names.includes(name.replace(/^no/, "")))
    );
  });
}
