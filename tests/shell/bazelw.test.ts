import { readdirSync, symlinkSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { until } from "../e2e/harness/process.ts";
import { fakeBazel, Machine } from "./machine.ts";

/** Which Bazel ran, and then its arguments. */
async function call(machine: Machine, ...args: string[]): Promise<string[]> {
  const { status, stdout, output } = await machine.run(args);
  expect(status, output).toBe(0);
  return stdout.trimEnd().split("\n");
}

test("in Git Bash on Windows, it points to WSL", async () => {
  const machine = new Machine("fedora", { "bin/bazel": fakeBazel("user") });
  const { status, output } = await machine.run(["info"], { OSTYPE: "msys" });
  expect([status, output]).toEqual([1, expect.stringMatching(/^bazelw: .*inside WSL.*\n$/)]);
});

describe("a Bazel on PATH", () => {
  test.for(["7.7.0", "7.10.0", "8.0.0", "10.0.0-pre.20270101.1"])(
    "%s runs, with the arguments as they are",
    async (version) => {
      const machine = new Machine("debian", { "bin/bazel": fakeBazel("user", version) });
      const args = ["--batch", "run", "//a b", "--", "", "$x*"];
      expect(await call(machine, ...args)).toEqual(["user", ...args]);
      expect(machine.has("set-ups")).toBe(false);
    },
  );

  test.for(["4.2.3", "7.6.9", "no_version"])("%s is skipped, with a message", async (version) => {
    const machine = new Machine("debian", { "bin/bazel": fakeBazel("user", version) });
    const { stdout, output } = await machine.run(["info"]);
    expect(stdout).toMatch(/^bazel from Debian\n/);
    expect(output).toContain(`(bazel ${version}): Bazel 7.7 or newer is needed`);
  });

  test("bazelisk serves where bazel is too old", async () => {
    const machine = new Machine("debian", {
      "bin/bazel": fakeBazel("old", "4.2.3"),
      "bin/bazelisk": fakeBazel("bazelisk", "8.4.0"),
    });
    expect(await call(machine, "info")).toEqual(["bazelisk", "info"]);
  });

  test("its version is asked once, and again when the workspace wants another", async () => {
    const machine = new Machine("debian", { "bin/bazel": fakeBazel("user") });
    // An answer counts only if it is newer than the program, by whole seconds in Bash 3.
    utimesSync(`${machine.home}/bin/bazel`, 1, 1);
    await call(machine, "info");
    await call(machine, "info");
    expect(machine.lines("probes")).toHaveLength(1);
    machine.write({ "shop/.bazelversion": "6.5.0\n" });
    await call(machine, "info");
    expect(machine.lines("probes")).toHaveLength(2);
  });

  test("its exit code is that of bazelw", async () => {
    const machine = new Machine("debian", { "bin/bazel": fakeBazel("user") });
    expect((await machine.run(["test"], { BAZEL_STATUS: "3" })).status).toBe(3);
  });

  test("a link to bazelw, or a script that calls it, starts no loop", async () => {
    const machine = new Machine("debian", {
      "bin/bazelisk": '#!/bin/sh\nexec "$HOME/rules/bazelw" "$@"\n',
    });
    symlinkSync(machine.bazelw, `${machine.home}/bin/bazel`);
    expect((await call(machine, "info"))[0]).toBe("bazel from Debian");
  });
});

describe.for([
  ["debian", "bazel from Debian", "debian-bazel-1"],
  ["fedora", "bazelisk from npm", "bazelisk-1.28.1"],
] as const)("no Bazel on %s", ([system, provided, folder]) => {
  test(`${provided} is set up once, and later runs are silent`, async () => {
    const machine = new Machine(system);
    expect((await call(machine, "info"))[0]).toBe(provided);
    const again = await machine.run(["info"]);
    expect(again.output).toBe(again.stdout);
    expect(machine.lines("set-ups")).toHaveLength(1);
  });

  test.for(["SIGINT", "SIGKILL"] as const)(
    "after %s the next run starts afresh",
    async (signal) => {
      const machine = new Machine(system, { hold: "" });
      const running = machine.start(["info"]);
      await until(() => machine.has("started"));
      expect((await running.interrupt(signal)).stdout).toBe("");
      machine.remove("hold");

      expect((await call(machine, "info"))[0]).toBe(provided);
      const left = readdirSync(`${machine.home}/.cache/rules_tsmono/${folder}`);
      expect(left.filter((name) => name.startsWith("left-by-"))).toHaveLength(1);
    },
  );

  test.for(["flock", "perl"])(
    "a second run waits for the first, locking with %s",
    async (locker) => {
      const machine = new Machine(system, { hold: "" });
      if (locker === "perl") machine.remove("bin/flock");
      const first = machine.start(["info"]);
      await until(() => machine.has("started"));
      const second = machine.start(["info"]);
      await until(() => second.output().includes("waiting for another bazelw"));
      machine.remove("hold");

      for (const { stdout } of await Promise.all([first.finished, second.finished])) {
        expect(stdout).toContain(provided);
      }
      expect(machine.lines("set-ups")).toHaveLength(1);
    },
  );

  test("a failed download says so, and the next run succeeds", async () => {
    const machine = new Machine(system, { offline: "" });
    const { status, output } = await machine.run(["info"]);
    expect([status, output]).toEqual([1, expect.stringContaining("The next run starts afresh")]);
    machine.remove("offline");
    expect((await call(machine, "info"))[0]).toBe(provided);
  });

  test("a cache that cannot be written is named, with the variable that moves it", async () => {
    const { status, output } = await new Machine(system, { ".cache": "a file" }).run(["info"]);
    expect(status).toBe(1);
    expect(output).toMatch(/cannot write to .*\.cache.* Set TSMONO_BAZELW_CACHE/);
  });
});

test("without npm, and not on Debian, it says what to install", async () => {
  const machine = new Machine("fedora");
  machine.remove("bin/npm");
  expect((await machine.run(["info"])).output).toContain("Install Node.js, or Bazelisk");
});

describe("the settings of Debian's Bazel", () => {
  const rcs = { ".bazelrc": "", "shop/.bazelrc": "" };

  /** The rc files below the home folder, in the order in which Bazel reads them: the last wins. */
  async function rcFiles(...args: string[]): Promise<string[]> {
    const machine = new Machine("debian", rcs);
    return (await call(machine, ...args))
      .filter((arg) => arg.startsWith("--bazelrc=") && !arg.endsWith("/etc/bazel.bazelrc"))
      .map((arg) =>
        arg.replace(`--bazelrc=${machine.home}/`, "").replace(/.*settings-\d+.*/, "ours"),
      );
  }

  test.for([
    [[], ["ours", "shop/.bazelrc", ".bazelrc"]],
    [
      ["--bazelrc", "ci.rc"],
      ["ours", "shop/.bazelrc", ".bazelrc", "--bazelrc=ci.rc"],
    ],
    [["--nohome_rc"], ["ours", "shop/.bazelrc"]],
    [["--noworkspace_rc"], ["ours", ".bazelrc"]],
    [["--ignore_all_rc_files"], ["ours"]],
  ])("come before the user's rc files, given %j", async ([options = [], expected]) => {
    expect(await rcFiles(...options, "info")).toEqual(expected);
  });

  test("come before the user's flags", async () => {
    const args = await call(
      new Machine("debian", rcs),
      "--output_base",
      "my base",
      "build",
      "--nohome_rc",
    );
    expect(args.slice(-3)).toEqual(["--output_base=my base", "build", "--nohome_rc"]);
  });
});

test("TSMONO_BAZELW_OFFLINE is set for Debian's Bazel alone", async () => {
  const offline = async (machine: Machine, env = {}) =>
    (await machine.run(["info"], { PRINT_OFFLINE: "1", ...env })).stdout;
  expect(await offline(new Machine("debian"))).toBe("1\n");
  expect(await offline(new Machine("fedora"), { TSMONO_BAZELW_OFFLINE: "1" })).toBe("\n");
});
