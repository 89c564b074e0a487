import { expect, test } from "vitest";
import { inDependencyOrder } from "./order.ts";

const task = (label: string, kind: string, ...after: string[]) => ({ label, kind, after });

test("a task follows the builds of the plan and of its BUILD file, direct or not, and no others", () => {
  const tasks = [
    task("codegen", "generator"),
    task("server", "build"),
    task("client", "build", "codegen"),
    task("docs", "build"),
    task("test", "check", "server"),
  ];
  const sees = (label, build) =>
    label === build.label || `${label} ${build.label}` === "server client";
  expect(inDependencyOrder(tasks, sees).map(({ label, after }) => [label, ...after])).toEqual([
    ["codegen"],
    ["client", "codegen"],
    ["server", "codegen", "client"],
    ["docs"],
    ["test", "codegen", "client", "server"],
  ]);
});

test("a check that runs before any build follows only the builds that its BUILD file names", () => {
  const tasks = [
    task("schema", "generator"),
    task("lib", "build", "schema"),
    task("codegen", "generator", "lib"),
    { ...task("lint", "check", "codegen"), isBeforeBuilds: true },
    { ...task("edited", "check", "codegen"), isBeforeBuilds: true },
    task("test", "check", "codegen"),
  ];
  const sees = (label, build) => `${label} ${build.label}` === "edited lib";
  const checks = inDependencyOrder(tasks, sees).slice(3);
  expect(checks.map(({ label, after }) => [label, ...after.toSorted()])).toEqual([
    ["lint", "codegen", "schema"],
    ["edited", "codegen", "lib", "schema"],
    ["test", "codegen", "lib", "schema"],
  ]);
});
