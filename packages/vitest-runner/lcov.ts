/** What is known of one source file. Counts are by line, by function name and by branch. */
interface Coverage {
  lines: Map<string, number>;
  functionLines: Map<string, string>;
  functions: Map<string, number>;
  /** -1 for a branch whose condition never ran. */
  branches: Map<string, number>;
}

/** Adds up lcov tracefiles, leaving out the source files that `keep` refuses. */
export function mergeLcov(tracefiles: readonly string[], keep: (path: string) => boolean): string {
  const files = new Map<string, Coverage>();
  for (const tracefile of tracefiles) {
    let current: Coverage | undefined;
    for (const [, kind, value = ""] of tracefile.matchAll(/^(SF|DA|FN|FNDA|BRDA):(.*)$/gm)) {
      if (kind === "SF") {
        current = files.get(value) ?? empty();
        files.set(value, current);
      } else if (current) {
        record(current, kind, value.split(","));
      }
    }
  }
  return [...files]
    .filter(([path]) => keep(path))
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([path, coverage]) => format(path, coverage))
    .join("");
}

function empty(): Coverage {
  return { lines: new Map(), functionLines: new Map(), functions: new Map(), branches: new Map() };
}

function record(coverage: Coverage, kind: string | undefined, fields: string[]): void {
  const [first = "", ...rest] = fields;
  if (kind === "DA") add(coverage.lines, first, Number(rest[0]));
  if (kind === "FN") coverage.functionLines.set(rest.join(","), first);
  if (kind === "FNDA") add(coverage.functions, rest.join(","), Number(first));
  if (kind === "BRDA")
    add(coverage.branches, fields.slice(0, 3).join(","), rest[2] === "-" ? -1 : Number(rest[2]));
}

function add(counts: Map<string, number>, key: string, count: number): void {
  const known = counts.get(key) ?? -1;
  counts.set(key, known < 0 || count < 0 ? Math.max(known, count) : known + count);
}

function format(path: string, { lines, functionLines, functions, branches }: Coverage): string {
  const hit = (counts: Map<string, number>): number =>
    [...counts.values()].filter((count) => count > 0).length;
  const byLine = (counts: Map<string, number>): [string, number][] =>
    [...counts].sort(([a], [b]) => parseInt(a) - parseInt(b));
  return [
    `SF:${path}`,
    ...[...functionLines].map(([name, line]) => `FN:${line},${name}`),
    ...[...functions].map(([name, count]) => `FNDA:${count},${name}`),
    `FNF:${functionLines.size}`,
    `FNH:${hit(functions)}`,
    ...byLine(branches).map(([branch, count]) => `BRDA:${branch},${count < 0 ? "-" : count}`),
    `BRF:${branches.size}`,
    `BRH:${hit(branches)}`,
    ...byLine(lines).map(([line, count]) => `DA:${line},${count}`),
    `LF:${lines.size}`,
    `LH:${hit(lines)}`,
    "end_of_record\n",
  ].join("\n");
}
