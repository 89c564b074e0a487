/** A query for target patterns as `bazel build` takes them, where a leading minus subtracts. */
export function patternQuery(patterns: readonly string[]): string {
  const [first = "-"] = patterns;
  const all = first.startsWith("-") ? ["//...", ...patterns] : patterns;
  const terms = all.map((pattern) =>
    pattern.startsWith("-") ? `- "${pattern.slice(1)}"` : `+ "${pattern}"`,
  );
  return `(${terms.join(" ").slice(2)})`;
}

/** A query for the targets with a tag, in the packages that a query touches. */
export function taggedQuery(tag: string, query: string): string {
  return `attr(tags, "[\\[ ]${tag}[,\\]]", siblings(${query}))`;
}

/** The patterns that add one target by its name, and are no wildcard. */
export function namedTargets(patterns: readonly string[]): string[] {
  return patterns.filter((pattern) => !/^-|(^|\/)\.\.\.$|:(all|all-targets|\*)$/.test(pattern));
}

/** Chooses the targets such as `//a:b.fix` that were asked for: by their name, as `//a:b`, or by one of its tests. */
export function selectHelpers(helpers: readonly string[], asked: readonly string[]): string[] {
  const owners = asked.map((label) => label.replace(/_(lint|format|deps|golden)_test$/, ""));
  const names = new Set([...asked, ...owners]);
  return helpers.filter((label) => names.has(label) || names.has(label.replace(/\.\w+$/, "")));
}
