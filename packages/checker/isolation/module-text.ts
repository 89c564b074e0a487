// The changes that the module hooks make to the URLs and texts of ES modules.

/** The key of the global function to which an ES module that stays loaded hands its exports. */
export const EVALUATED = "tsmono.evaluated";

const JOB_IN_URL = /[?&#]tsmono-job=\d+$/;

export function withJob(url: string, job: number): string {
  const plain = withoutJob(url);
  const separator = plain.startsWith("data:") ? "#" : plain.includes("?") ? "&" : "?";
  return `${plain}${separator}tsmono-job=${job}`;
}

export function withoutJob(url: string): string {
  return url.replace(JOB_IN_URL, "");
}

/** An ES module's text, changed so that `import.meta` gives the URLs that a one-shot process gives. */
export function hidingJob(text: string): string {
  const plain = `.replace(${JOB_IN_URL}, "")`;
  const start =
    `{ const { url, resolve } = import.meta; import.meta.url = url${plain}; ` +
    `import.meta.resolve = (...args) => resolve(...args)${plain}; }`;
  return start + text.replace(/^#!/, "//");
}

/** An ES module's text, changed so that its exports are recorded before an importer can change them. */
export function reportingExports(text: string, url: string): string {
  const report = `globalThis[Symbol.for("${EVALUATED}")](tsmonoExports)`;
  return `${text}\n;import * as tsmonoExports from ${JSON.stringify(url)}; ${report};`;
}

/** The text of an ES module for which `require` gives what it would give for the one at `url`. */
export function requiring(url: string): string {
  return `import * as all from ${JSON.stringify(url)};
    const live = Object.keys(all).map((key) => [key, { get: () => all[key], enumerable: true }]);
    const marked = Object.create(null, { ...Object.fromEntries(live), __esModule: { value: true, enumerable: true } });
    const given = "module.exports" in all ? all["module.exports"] : "default" in all && !("__esModule" in all) ? marked : all;
    export { given as "module.exports" };`;
}
