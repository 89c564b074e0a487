/** The npm package that an import specifier names, if it is not a path or a `#` import. */
export function packageName(specifier: string): string | undefined {
  return /^(@[^/]+\/)?[^/.#][^/]*/.exec(specifier)?.[0];
}

/** The package of DefinitelyTyped that has the types of another. */
export function typesName(name: string): string {
  return `@types/${name.replace(/^@([^/]+)\//, "$1__")}`;
}
