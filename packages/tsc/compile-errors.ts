const UNRESOLVED = /error TS(?:2307|2882): [^']*'([^']+)'/g;
const UNTYPED = /error TS7016: [^']*'([^']+)'/g;
const MISSING_TYPES = /error TS2688: [^']*'([^']+)'/g;
const MISSING_CONFIG = /error TS(?:5083|6053): [^']*'([^']+)'/g;
const TAKEN_FOR_COMMONJS = /error TS(?:1287|1295|1309|1470|1479):/;

/** tsc's diagnostics, followed by how to fix those that a BUILD file causes. */
export function explainDiagnostics(diagnostics: string, label: string): string {
  const named = (pattern: RegExp): string[] =>
    [...diagnostics.matchAll(pattern)].map((match) => match[1] ?? "");
  const addPackage = (name: string): string =>
    `add "//:node_modules/${name}" to the deps of ${label} ` +
    "(in place of //, name the package whose package.json lists it).";

  const hints = new Set([
    ...named(UNRESOLVED).map((specifier) => {
      if (!specifier.startsWith(".")) return `For '${specifier}', ${addPackage(owner(specifier))}`;
      return (
        `For '${specifier}', add the file to the srcs of ${label}, or its target to the deps. ` +
        "A ts_project in deps needs declaration = True."
      );
    }),
    ...named(UNTYPED)
      .filter((specifier) => !specifier.startsWith("."))
      .map((specifier) => `For '${specifier}', ${addPackage(typesPackage(owner(specifier)))}`),
    ...named(MISSING_TYPES).map((name) => {
      const provider = name.includes("/") ? owner(name) : typesPackage(name);
      return `For the types of '${name}', ${addPackage(provider)}`;
    }),
    ...named(MISSING_CONFIG).map(
      (file) => `For '${file}', give ${label} a ts_config target that has it in its deps.`,
    ),
  ]);
  if (TAKEN_FOR_COMMONJS.test(diagnostics)) {
    hints.add(
      `If a package.json says "type": "module" for these files, add it to the srcs of ${label}, ` +
        "or to the deps of its ts_config.",
    );
  }
  return diagnostics + [...hints].map((hint) => `${hint}\n`).join("");
}

/** Says why tsc succeeded without writing the files that a ts_project's attributes promise. */
export function explainMissingOutputs(
  missing: readonly string[],
  isWritten: (path: string) => boolean,
  label: string,
): string {
  const keepsJsx = missing.some((path) => path.endsWith(".js") && isWritten(`${path}x`));
  const remedy = keepsJsx
    ? `The tsconfig says "jsx": "preserve", so it wrote .jsx files. Add preserve_jsx = True to ${label}.`
    : `An option such as "outFile", in the tsconfig or in args, makes it write other files than the attributes of ${label} say. Remove that option.`;
  return `tsc did not write ${missing.join(", ")}. ${remedy}\n`;
}

function owner(specifier: string): string {
  if (specifier.startsWith("node:")) return "@types/node";
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

function typesPackage(name: string): string {
  return `@types/${name.replace(/^@/, "").replace("/", "__")}`;
}
