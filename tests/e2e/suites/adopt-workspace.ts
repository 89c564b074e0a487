// A small workspace with every shape of package, and what the suites about adoption do with it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { listFiles } from "../harness/files.ts";
import { start, usersEnvironment } from "../harness/process.ts";
import { rulesPath } from "../harness/shared.ts";
import { consumer, engine } from "../suite.ts";

export function fixtureFiles(name: string) {
  const folder = fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
  return Object.fromEntries(
    listFiles(folder).map((path) => [path, readFileSync(join(folder, path), "utf8")]),
  );
}

export const json = (text: string) => `${text}\n`;
const SOURCE_ONLY = json(`{
  "extends": "../../tsconfig.base.json",
  "compilerOptions": { "noEmit": true, "allowImportingTsExtensions": true },
  "include": ["src"]
}`);

/**
 * tsc builds `core`, `format` is source only, a bundler builds `ui`, and `legacy` has another test
 * runner and depends on the root package. The tests of `core` import `ui`, which closes a cycle
 * among the packages.
 */
export const shop = {
  ...fixtureFiles("adopt"),
  ".gitignore": "node_modules\ndist\n",
  ".prettierignore": "pnpm-lock.yaml\n",
  ".prettierrc": json('{ "printWidth": 100 }'),
  "price.js": "export const price = 1;\n",
  "tsconfig.base.json": json(`{
  "compilerOptions": { "module": "nodenext", "skipLibCheck": true, "strict": true }
}`),
  "vitest.config.ts": 'export default { test: { projects: ["packages/*"] } };\n',
  "packages/core/tsconfig.json": json(`{
  "extends": "../../tsconfig.base.json",
  "compilerOptions": {
    "declaration": true,
    "outDir": "dist",
    "resolveJsonModule": true,
    "rootDir": "src"
  },
  "include": ["src"]
}`),
  "packages/core/src/rates.json": json('{ "tax": 2 }'),
  "packages/core/src/index.ts": `
    import rates from "./rates.json" with { type: "json" };

    export { red } from "yoctocolors";
    export const total = (price: number): number => price + rates.tax;
  `,
  "packages/core/test/fixtures/price.txt": "3",
  "packages/core/test/total.test.ts": `
    import { readFileSync } from "node:fs";
    import { label } from "@shop/ui";
    import { expect, test } from "vitest";

    const price = Number(readFileSync(new URL("fixtures/price.txt", import.meta.url), "utf8"));

    test("labels", () => expect(label(price)).toMatchSnapshot());
  `,
  "packages/core/test/__snapshots__/total.test.ts.snap":
    '// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html\n\nexports[`labels 1`] = `"Total: 5 EUR"`;\n',
  "packages/format/tsconfig.json": SOURCE_ONLY,
  "packages/format/src/index.ts": 'export { money } from "./money.ts";\n',
  "packages/format/src/money.ts": `
    import { total } from "@shop/core";

    export const money = (price: number): string => \`\${total(price)} EUR\`;
  `,
  "packages/format/src/money.test.ts": `
    import { expect, test } from "vitest";
    import { money } from "./money.ts";

    test("formats", () => expect(money(1)).toBe("3 EUR"));
  `,
  "packages/ui/tsconfig.json": SOURCE_ONLY,
  "packages/ui/src/index.ts": `
    import { money } from "@shop/format";

    export const label = (price: number): string => \`Total: \${money(price)}\`;
  `,
  "packages/ui/vitest.config.ts": "export default { test: { typecheck: { enabled: true } } };\n",
  // The types of this test lead to the declaration files that tsc writes for `core`.
  "packages/ui/src/label.test-d.ts": `
    import { expectTypeOf, test } from "vitest";
    import { label } from "./index.ts";

    test("gives text", () => expectTypeOf(label(1)).toEqualTypeOf<string>());
  `,
  "packages/legacy/check/total.js": `
    import assert from "node:assert";
    import test from "node:test";
    import { total } from "@shop/core";
    import { price } from "shop/price.js";

    test("adds tax", () => assert.equal(total(price), 3));
  `,
};

export async function statuses(...patterns: string[]) {
  const run = await consumer.test(...patterns);
  const failing = Object.entries(run.targets).filter(([, { status }]) =>
    /failed|broken/.test(status),
  );
  return { ...run, failing: failing.map(([label]) => label).sort() };
}

/** Gives a function that runs `init` on the consumer. The consumer builds it, which spares a second Bazel server. */
export async function buildInit() {
  const program = join(consumer.outputBase, "init");
  const built = await consumer.bazel("run", `--script_path=${program}`, "@rules_tsmono//:init");
  expect(built.status, built.output).toBe(0);
  const launcher = /(\S+\/init_\/init)\b/.exec(readFileSync(program, "utf8"))?.[1] ?? "";
  const env = { ...usersEnvironment(), BUILD_WORKSPACE_DIRECTORY: rulesPath };
  return (...args: string[]) =>
    start(launcher, [consumer.path, `--engine=${engine}`, ...args], { env }).finished;
}
