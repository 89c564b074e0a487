// Plants a fault in each kind of script, and compares Bazel's verdict with that of `pnpm run`.
import { readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { writeFiles } from "../harness/files.ts";
import { start, usersEnvironment } from "../harness/process.ts";
import { consumer, suite } from "../suite.ts";
import { buildInit, shop, statuses } from "./adopt-workspace.ts";

const TYPES = {
  // The default libraries would be most of tsc's work.
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      lib: ["es5"],
      outDir: "dist",
      rootDir: "src",
      skipLibCheck: true,
      types: [],
    },
  }),
  "src/a.ts": "export const a: number = VALUE;",
};
const VITEST = {
  "a.test.js": 'import { expect, test } from "vitest";\ntest("a", () => expect(VALUE).toBe(0));',
};
const EXITS = { "a.js": "process.exit(VALUE ? 1 : 0);" };

/**
 * Each package, with its scripts and its files. `VALUE` in a file is `0`, or a string where the fault
 * is planted. The last script gives the verdict, and the others run before it unless it calls them.
 */
const KINDS = {
  ts_project: [{ build: "tsc" }, TYPES],
  typecheck: [{ typecheck: "tsc --noEmit" }, TYPES],
  lenient_build: [{ build: "tsc || true", typecheck: "tsc --noEmit" }, TYPES],
  application: [{ build: "node a.js" }, EXITS],
  postbuild: [{ postbuild: "node a.js", build: "true" }, EXITS],
  vitest: [{ test: "vitest run" }, VITEST],
  quoted: [{ test: "vitest run -t 'a$|b c'" }, VITEST],
  chain: [{ "test:b": "node a.js", test: "true && pnpm test:b" }, EXITS],
  shell: [{ validate: "sh a.sh" }, { "a.sh": "test VALUE = 0" }],
  passed_down: [
    { check: "node a.js" },
    { "a.js": 'process.exit(VALUE && process.env.MODE && process.argv[2] === "x y" ? 1 : 0);' },
  ],
  generator: [
    {
      codegen: "mkdir -p src/dist && cp src/in.js src/dist/out.js && ln -s absent src/dist/link",
      test: "node src/dist/out.js",
    },
    // A dirty checkout has the output of an earlier run, which passes whatever the generator writes now.
    { "src/in.js": EXITS["a.js"], "src/dist/out.js": "" },
  ],
  root_script: [{}, EXITS],
};
const ROOT = {
  check: "MODE=strict pnpm -r check 'x y'",
  "check:all": "node packages/root_script/a.js",
};

function files(value: string) {
  const {
    "pnpm-workspace.yaml": settings,
    "pnpm-lock.yaml": lockfile,
    "package.json": root,
  } = shop;
  const importers = Object.keys(KINDS).map((name) => `  packages/${name}: {}\n\n`);
  const all = {
    ".gitignore": shop[".gitignore"],
    "pnpm-workspace.yaml": settings,
    "pnpm-lock.yaml": lockfile.replace(
      "importers:\n\n",
      () => `importers:\n\n${importers.join("")}`,
    ),
    "package.json": JSON.stringify({ ...JSON.parse(root), scripts: ROOT }),
  };
  for (const [path, text] of Object.entries(shop)) {
    if (/^packages\/.*package\.json$/.test(path))
      all[path] = JSON.stringify({ ...JSON.parse(text), scripts: {} });
  }
  for (const [name, [scripts, sources]] of Object.entries(KINDS)) {
    all[`packages/${name}/package.json`] = JSON.stringify({ name, type: "module", scripts });
    for (const [path, text] of Object.entries(sources))
      all[`packages/${name}/${path}`] = text.replace("VALUE", value);
  }
  return all;
}

suite("scripts under pnpm and under Bazel", {}, () => {
  const plain = join(dirname(consumer.path), "plain");
  let pnpm;

  beforeAll(async () => {
    const init = await buildInit();
    consumer.reset(files("0"));
    const { status, output } = await init();
    expect(status, output).toBe(0);

    const external = join(consumer.outputBase, "external");
    const installer = readdirSync(external).find((name) => /^[^@].*tsmono_installer$/.test(name));
    const program = join(external, installer, "node_modules/pnpm-10/bin/pnpm.cjs");
    rmSync(plain, { recursive: true, force: true });
    writeFiles(plain, { ...files("0"), "bin/pnpm": `#!/bin/sh\nexec node "${program}" "$@"\n` });
    const user = usersEnvironment();
    const env = {
      ...user,
      CI: "true",
      NODE_COMPILE_CACHE: join(dirname(plain), "compile-cache"),
      PATH: [join(plain, "bin"), dirname(process.execPath), user.PATH].join(":"),
    };
    pnpm = (folder, line) => start("sh", ["-c", line], { cwd: join(plain, folder), env }).finished;
    const installed = await pnpm("", "chmod +x bin/pnpm && pnpm install --frozen-lockfile");
    expect(installed.status, installed.output).toBe(0);
  });

  /** The kinds that fail, on each side. */
  async function failures(value: string) {
    consumer.write(files(value));
    writeFiles(plain, files(value));
    const underBazel = statuses("//...");
    const pnpmFailures = [];
    for (const [name, [scripts]] of Object.entries(KINDS)) {
      const names = Object.keys(scripts).filter((script) => !/^post|:/.test(script));
      const atRoot = { passed_down: "pnpm check", root_script: "pnpm check:all" }[name];
      const line =
        atRoot ??
        `rm -f src/dist/link && ${names.map((script) => `pnpm run ${script}`).join(" && ")}`;
      if ((await pnpm(atRoot ? "" : `packages/${name}`, line)).status !== 0)
        pnpmFailures.push(name);
    }
    const { failing, output } = await underBazel;
    const kindOf = (label) =>
      label === "//:check_all" ? "root_script" : (/\/\/packages\/(\w+)/.exec(label)?.[1] ?? label);
    return {
      pnpmFailures: pnpmFailures.sort(),
      bazel: [...new Set(failing.map(kindOf))].sort(),
      output,
    };
  }

  test("without a fault, every script passes on both sides", async () => {
    const { output, ...sides } = await failures("0");
    expect(sides, output).toEqual({ pnpmFailures: [], bazel: [] });
  });

  test("with a fault in each, every script fails on both sides", async () => {
    const { output, ...sides } = await failures('"fault"');
    const all = Object.keys(KINDS).sort();
    expect(sides, output).toEqual({ pnpmFailures: all, bazel: all });
  });
});
