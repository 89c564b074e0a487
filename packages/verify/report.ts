import { sample } from "./compare.ts";
import type { Report, Result } from "./verify.ts";

function lineOf({ label, status, plain, differences, differingOutputs, remedy }: Result): string[] {
  if (status === "differs") {
    return [`${label} differs. ${differences.map(({ message }) => message).join(" ")} ${remedy}`];
  }
  if (status === "not reproducible") {
    return [
      `${label} is not reproducible, so these outputs were not compared: ${sample(differingOutputs)}.`,
    ];
  }
  return status === "agrees" && plain === "failed" ? [`${label} fails on both sides.`] : [];
}

/** The report as text. It ends with the tasks that differ, and a count. */
export function describe({ readsCompared, notes, tasks }: Report): string {
  const differing = tasks.filter(({ status }) => status === "differs");
  const blocked = tasks
    .filter((one) => one.plain === "blocked" || one.bazel === "blocked")
    .map(({ label }) => label);
  const unknown = tasks.filter(({ status }) => status === "not compared");
  const rest = unknown.length > 0 ? ` Not compared, since one side waits: ${unknown.length}.` : "";
  return [
    ...notes,
    ...(readsCompared
      ? []
      : [
          "Reads were not compared, because the temporary folder keeps no access times. Set TMPDIR to one that does.",
        ]),
    ...tasks.filter((one) => !differing.includes(one)).flatMap(lineOf),
    ...(blocked.length > 0 ? [`These wait for a task that failed: ${sample(blocked)}.`] : []),
    ...differing.flatMap(lineOf),
    `Tasks that agree with their scripts: ${tasks.length - differing.length - unknown.length} of ${tasks.length}.${rest}`,
  ].join("\n");
}
