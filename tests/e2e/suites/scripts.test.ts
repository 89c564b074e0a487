import { expect, test } from "vitest";
import { consumer, projectBuild, suite } from "../suite.ts";

const LOAD =
  'load("@rules_tsmono//tools/scripts:defs.bzl", "package_script", "package_script_test")';

// The pool is the machine's, so a run beside this one would replace the copy of a package with the same path.
const STORED = `node_modules/.store/x@${process.pid}/node_modules/x`;

const files = {
  "named/package.json": '{ "scripts": { "copy": "cp in.txt out.txt" } }',
  "named/in.txt": "text",
  "named/BUILD.bazel": `
    ${LOAD}

    package_script(name = "copy", script = "copy", srcs = ["in.txt"], outs = ["out.txt"])
    package_script(name = "undeclared", command = "cp in.txt other.txt", outs = ["other.txt"])
    package_script(name = "idle", command = "true", out_dirs = ["dist"])
    package_script_test(name = "reads", command = 'test "$(cat out.txt)" = "$WORD" -a x =', args = ["x"], env = {"WORD": "text"}, deps = [":copy"])
  `,

  "lib/package.json": JSON.stringify({
    type: "module",
    config: { answer: "42" },
    scripts: { build: "sh build.sh", test: "exit 1" },
  }),
  "lib/build.sh": `
    set -e
    mkdir -p dist empty
    echo "export const answer = $npm_package_config_answer;" >dist/index.js
    echo "export declare const answer: number;" >dist/index.d.ts
    echo fresh >stale.txt
    ln -s nowhere dist/dangling
    rm gone.txt
  `,
  "lib/stale.txt": "stale",
  "lib/gone.txt": "",
  "lib/BUILD.bazel": `
    ${LOAD}
    load("@rules_tsmono//tools/lint:defs.bzl", "js_library")

    package(default_visibility = ["//visibility:public"])

    js_library(name = "files", srcs = ["build.sh", "gone.txt", "package.json", "stale.txt"])
    filegroup(name = "plain", srcs = ["gone.txt", "stale.txt"])
    package_script(name = "build", script = "build", deps = [":files"], all_outputs = True, out_dirs = ["dist"])
    package_script(name = "later", command = "echo later >stale.txt", deps = [":build"], all_outputs = True, outs = ["unwritten.txt"])
    package_script(name = "unnamed", command = "echo text >unnamed.txt")
    filegroup(name = "builds", srcs = [":unnamed"])
    package_script_test(
        name = "outputs_test",
        command = "grep -x later stale.txt && test -L dist/dangling -a -d empty -a -f unnamed.txt -a ! -e gone.txt -a ! -e unwritten.txt -a $DIST = lib/dist",
        data = [":build"],
        deps = [":builds", ":later", ":plain"],
        env = {"DIST": "$(rootpath :build)"},
    )
    package_script_test(name = "types_test", command = "test -f dist/index.d.ts -a ! -e build.sh", types = [":build", ":files"])
    package_script_test(name = "git_test", command = "git ls-files | grep build.sh && git diff --exit-code", deps = [":files"], git = True)
    package_script_test(name = "changed_test", command = "git diff --exit-code", deps = [":build", ":files"], git = True)
    package_script_test(name = "failing_test", script = "test")
  `,

  "env/package.json": '{ "type": "module" }',
  "env/BUILD.bazel": `
    ${LOAD}

    package_script(name = "inherits", command = "echo $WORD $OTHER >word.txt", env_inherit = ["WORD"], outs = ["word.txt"])
    package_script(name = "other", command = "date +%N $WORD >other.txt", outs = ["other.txt"])
    package_script_test(
        name = "packages_test",
        command = "node -p 'require.resolve(\\"yoctocolors\\")' | grep ^\\"$(dirname $PWD)\\"/node_modules/ && ! node -e 'require(\\"jsdom\\")'",
        deps = ["//:node_modules/yoctocolors"],
    )
    package_script_test(name = "home_test", command = 'test "$HOME" = "$(dirname "$TMPDIR")/home" && touch ~/file')
  `,

  // A package that is a folder in the output tree, as those of aspect_rules_js are. Its package.json never changes.
  "pool/package.json": "{}",
  "pool/word.txt": "old",
  "pool/folder.bzl": `
    def _impl(ctx):
        folder = ctx.actions.declare_directory("${STORED}")
        ctx.actions.run_shell(
            command = "echo {} >$2/package.json && cp $1 $2",
            arguments = [ctx.file.src.path, folder.path],
            inputs = [ctx.file.src],
            outputs = [folder],
        )
        return [DefaultInfo(files = depset([folder]))]

    folder = rule(implementation = _impl, attrs = {"src": attr.label(allow_single_file = True)})
  `,
  "pool/print.cjs": `
    const [fs, file] = [require("node:fs"), "${STORED}/word.txt"];
    console.log("found", fs.readFileSync(file, "utf8").trim(), fs.statSync(file).ctimeMs);
  `,
  "pool/BUILD.bazel": `
    ${LOAD}
    load(":folder.bzl", "folder")

    folder(name = "x", src = "word.txt")
    package_script_test(name = "test", command = "node print.cjs", srcs = ["print.cjs"], deps = [":x"])
  `,

  "my folder/package.json": "{}",
  "my folder/BUILD.bazel": `${LOAD}\npackage_script_test(name = "test", command = "ls package.json")`,

  "app/main.ts":
    'import { answer } from "../lib/dist/index.js";\n\nexport const text: string = answer.toFixed();\n',
  "app/BUILD.bazel": projectBuild("app", ["main.ts"], ["//lib:build", "//lib:files"]),
};

suite("package.json scripts", files, () => {
  test("a script sees declared files alone, and must write what it declares", async () => {
    const { targets, output } = await consumer.test("//named:all");
    expect(targets["//named:reads"]?.status, output).toBe("passed");
    expect(targets["//named:undeclared"].log).toMatch(/in.txt[^]*--fix \/\/named:undeclared/);
    expect(targets["//named:idle"].log).toContain("did not write named/dist");
  });

  test("a change of an inherited variable builds its target again, and no other", async () => {
    const build = async (word: string) => {
      const flags = [`--repo_env=WORD=${word}`, "--repo_env=OTHER=secret"];
      const { status, output } = await consumer.build(...flags, "//env:inherits", "//env:other");
      expect(status, output).toBe(0);
      return ["word", "other"].map((name) => consumer.read(`bazel-bin/env/${name}.txt`));
    };
    const [word, other] = await build("é");
    expect(word).toBe("é\n");
    expect(await build("two")).toEqual(["two\n", other]);
  });

  test.for(["sandboxed", "processwrapper-sandbox"])(
    "in the strategy %s, a test has its declared packages inside its tree, and its own home",
    async (strategy) => {
      const flags = [`--strategy=TestRunner=${strategy}`, "--nocache_test_results"];
      const { status, output } = await consumer.test(
        ...flags,
        "//env:packages_test",
        "//env:home_test",
      );
      expect(status, output).toBe(0);
    },
  );

  test("scripts reuse one copy of a package's folder, until Bazel writes that folder again", async () => {
    const run = async () => {
      const flags = ["--sandbox_add_mount_pair=/tmp", "--nocache_test_results"];
      const { targets, output } = await consumer.test(...flags, "//pool:test");
      const [, word, copiedAt] = /found (\w+) (\S+)/.exec(targets["//pool:test"].log) ?? [];
      expect(word, output).toBeDefined();
      return { word, copiedAt };
    };
    const first = await run();
    expect(await run()).toEqual({ ...first, word: "old" });
    // The second edit brings back a folder that is in the disk cache.
    for (const word of ["new", "old"]) {
      consumer.write({ "pool/word.txt": word });
      expect((await run()).word).toBe(word);
    }
  });

  test("a test runs in a folder whose name has a space", async () => {
    const { status, output } = await consumer.test("//my folder:test");
    expect(status, output).toBe(0);
  });

  test("all that a build wrote reaches scripts, tsc and checks", async () => {
    const tests = ["outputs", "types", "git", "changed", "failing"].map(
      (name) => `//lib:${name}_test`,
    );
    const { targets, output } = await consumer.test(...tests, "//app:app_lint_test");
    expect(
      [...tests, "//app:app_lint_test"].map((label) => targets[label]?.status),
      output,
    ).toEqual(["passed", "passed", "passed", "failed", "failed", "passed"]);
    expect(targets["//lib:changed_test"].log).toContain("+fresh");
    expect(targets["//lib:failing_test"].log).not.toMatch(/tsmono-|verify/);
  });
});
