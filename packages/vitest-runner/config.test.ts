import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { configOverrides } from "./driver/config.mts";
import type { Installation } from "./driver/installation.mts";
import type { Settings } from "./driver/messages.mts";
import { presentProjects } from "./driver/projects.mts";
import { restrictTo } from "./driver/selection.mts";

function adjusted(major: number, user: object) {
  const settings = { root: "/", sources: {}, workers: 2, shard: { count: 1 } } as Settings;
  const { overrides } = configOverrides({ major } as Installation, settings, {});
  const [plugin] = overrides.plugins as { config: { handler: (config: object) => void } }[];
  const config = { test: { ...user } as Record<string, unknown> };
  plugin?.config.handler(config);
  return [config.test.minWorkers, config.test.maxWorkers];
}

test.for([
  [3, {}, [1, 2]],
  [4, {}, [undefined, 2]],
  [3, { maxWorkers: 6 }, [undefined, 6]],
  [3, { poolOptions: { forks: { minForks: 4 } } }, [undefined, undefined]],
] as const)("vitest %i with %j has these limits on workers: %j", ([major, user, expected]) => {
  expect(adjusted(major, user)).toEqual(expected);
});

test("a vitest that does not ask its projects for their files is refused by its version", () => {
  const project = { globTestFiles: () => Promise.resolve() };
  const vitest = { state: { getFilepaths: () => [] } };
  const selection = { files: new Set(), byProject: new Map([[project, {}]]) };
  const verify = restrictTo(vitest as never, selection as never, { version: "9.0.0" } as never);
  expect(verify).toThrow("vitest 9.0.0 chooses its test files in a way");
  void project.globTestFiles();
  expect(verify).not.toThrow();
});

test("a missing config beside the target's files stays listed, so that vitest reports it", () => {
  const base = fs.mkdtempSync(join(tmpdir(), "workspace-"));
  for (const name of ["a", "b"]) fs.mkdirSync(join(base, name));
  const scope = { base, packages: [join(base, "b")], srcs: [join(base, "a/a.test.ts")] };
  const configs = ["a", "b", "absent"].map((name) => `${name}/vitest.config.ts`);
  const kept = presentProjects(configs, scope).filter((project) => typeof project === "string");
  expect(kept).toEqual(["a/vitest.config.ts"]);
});
