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
