import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { rulesPath } from "../harness/shared.ts";
import { consumer, engine, suite } from "../suite.ts";

/** What the README's BUILD file names. */
const files = {
  "shop/tsconfig.json": '{ "compilerOptions": { "module": "esnext", "strict": true } }\n',
  "shop/cart.ts": "export const total=(prices:number[]):number=>prices.reduce((a,b)=>a+b,0)\n",
  "shop/main.ts": 'import { total } from "./cart.js";\n\nconsole.log(total([2, 3]));\n',
  "shop/cart.test.ts": `
    import { expect, test } from "vitest";
    import { total } from "./cart.js";

    test("adds", () => expect(total([2, 3])).toBe(5));
  `,
  "shop/checkout.mmd": "flowchart LR\n  cart --> paid\n",
};

function snippet(start: string): string {
  const readme = readFileSync(join(rulesPath, "README.md"), "utf8");
  const blocks = [...readme.matchAll(/^```\w+\n([^]*?)^```/gm)].map((match) => match[1] ?? "");
  return blocks.find((block) => block.startsWith(start)) ?? expect.fail(`No snippet has ${start}`);
}

suite("the README", files, () => {
  test("has snippets that work as they stand", async () => {
    consumer.write({ "shop/BUILD.bazel": snippet("# BUILD.bazel") });
    if (engine === "builtin") {
      consumer.remove("BUILD.bazel", "package.json", "pnpm-lock.yaml", "tsconfig.json");
      consumer.write({ "MODULE.bazel": snippet("# MODULE.bazel") });
    }
    let output = "";
    for (const line of snippet("bazel run").trimEnd().split("\n")) {
      const finished = await consumer.bazel(...line.replace(/ *#.*/, "").split(" ").slice(1));
      expect(finished.status, finished.output).toBe(0);
      output = finished.stdout;
    }
    for (const name of ["cart_lint", "cart_format", "cart_deps", "checkout_golden"]) {
      expect(output).toMatch(new RegExp(`//shop:${name}_test .*PASSED`));
    }
    const run = await consumer.bazel("run", "//shop:cli");
    expect(run.stdout, run.output).toBe("5\n");
  });
});
