import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { callersEnvironment } from "./bazel.ts";
import { readEvents } from "./build.ts";
import { namedTargets, patternQuery, selectHelpers } from "./select.ts";
import { startupOptions } from "./startup.ts";

test("patterns add and subtract, and start from the whole workspace", () => {
  expect(patternQuery([])).toBe('("//...")');
  expect(patternQuery(["-//old/..."])).toBe('("//..." - "//old/...")');
  expect(patternQuery([":all", "//a+b", "-:c"])).toBe('(":all" + "//a+b" - ":c")');
});

test("only a pattern that is no wildcard names a target", () => {
  const wildcards = ["...", "//...", "a/...", "//a/...:all", ":all", "//a:*", "//a:all-targets"];
  const names = ["//a", ":b", "//a:ball", "//all", "//a:b.fix"];
  expect(namedTargets([...wildcards, "-//a:b", ...names])).toEqual(names);
});

test("a helper is chosen by its own name, its target's or its tests'", () => {
  const helpers = ["//p:a.fix", "//p:b.fix", "//p:c.fix", "//p:d.fix"];
  expect(selectHelpers(helpers, ["//p:a.fix", "//p:b", "//p:c_lint_test"])).toEqual(
    helpers.slice(0, 3),
  );
});

test("only what this build completed counts as built", () => {
  const event = (label: string, rest: object) =>
    JSON.stringify({ id: { targetCompleted: { label } }, ...rest });
  const events = [
    event("//:good", { completed: { success: true } }),
    event("//:bad", { completed: {} }),
    event("//:elsewhere", { aborted: { reason: "SKIPPED" } }),
  ];
  expect(readEvents(events.join("\n"))).toEqual({
    built: new Set(["//:good"]),
    skipped: new Set(["//:elsewhere"]),
  });
});

test("Bazel gets the PATH of the user's shell", () => {
  const env = { PATH: "/out/fix.runfiles/node:/usr/bin", RUNFILES_DIR: "/out", HOME: "/home" };
  expect(callersEnvironment(env)).toEqual({ PATH: "/usr/bin", HOME: "/home" });
});

test("Bazel gets the rc files and the startup options of the last run", () => {
  const folder = mkdtempSync(join(tmpdir(), "startup-"));
  expect(startupOptions(folder, folder)).toEqual([`--output_base=${folder}`]);

  const write = (path: string, ...lines: string[]) =>
    writeFileSync(join(folder, path), lines.join("\n"));
  const request = (command: string, ...files: string[]) =>
    `I 1 [executeCommand] [${command}, --rc_source=client, ${files.map((file) => `--rc_source=${folder}/${file}, `).join("")}--client_cwd=/]`;
  write(".bazelrc", "try-import %workspace%/user.bazelrc # Yours.");
  write("user.bazelrc", "startup --host_jvm_args=-Xmx1g --max_idle_secs=9");
  write(
    "java.log",
    request("run", "old"),
    request("run", ".bazelrc", "user.bazelrc", "my ci"),
    request("info"),
  );
  mkdirSync(join(folder, "server"));
  const server = [
    "bazel",
    "--max_idle_secs=9",
    "--noidle_server_tasks",
    "--host_jvm_args=-Xmx1g",
    "--host_jvm_args=-Da",
  ];
  const sources = "host_Ujvm_Uargs::idle_Userver_Utasks::max_Uidle_Usecs:/user.bazelrc";
  write("server/cmdline", [...server, `--option_sources=${sources}`].join("\0"));
  expect(startupOptions(folder, folder).slice(1)).toEqual([
    "--nosystem_rc",
    "--noworkspace_rc",
    "--nohome_rc",
    `--bazelrc=${folder}/.bazelrc`,
    `--bazelrc=${folder}/my ci`,
    "--noidle_server_tasks",
    "--host_jvm_args=-Da",
  ]);

  write("home.bazelrc", "startup --max_idle_secs=9");
  const home = join(folder, "home.bazelrc");
  write("server/cmdline", `--option_sources=max_Uidle_Usecs:${home.replaceAll("_", "_U")}`);
  expect(startupOptions(folder, folder).at(-1)).toBe(`--bazelrc=${home}`);
});
