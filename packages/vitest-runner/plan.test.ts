import { expect, test } from "vitest";
import { shardOf, workingFolder } from "./plan.ts";

test.for([
  ["apps/web", undefined, "."],
  ["apps/web", "vitest.config.ts", "."],
  ["apps/web", "apps/web/vitest.config.ts", "apps/web"],
  ["apps/web/src", "apps/web/vitest.config.ts", "apps/web"],
  ["apps/website", "apps/web/vitest.config.ts", "apps/website"],
] as const)("tests in %s with the config %s run in %s", ([folder, config, expected]) => {
  expect(workingFolder(folder, config)).toBe(expected);
});

test("with a filter, the first shard has every file", () => {
  const env = { TEST_TOTAL_SHARDS: "2", TEST_SHARD_INDEX: "1" };
  expect(shardOf(env)).toEqual({ index: 1, count: 2 });
  expect(shardOf({ ...env, TESTBRIDGE_TEST_ONLY: "x" })).toEqual({ index: 1, count: 1 });
});
