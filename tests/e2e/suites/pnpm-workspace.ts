// One pnpm workspace with every kind of dependency and setting, as each major version spells them.
import type { Files } from "../harness/files.ts";
import { pack, type PrivateRegistry } from "./pnpm-registry.ts";

const exporting = (expression: string): Files => ({
  "index.js": `module.exports = ${expression};\n`,
});

const NATIVE_PLATFORMS = ["darwin-arm64", "darwin-x64", "linux-arm64", "linux-x64", "win32-x64"];

export function publishPackages(registry: PrivateRegistry): void {
  const publish = (id: string, expression: string, more: object = {}): void => {
    const [name, version = "1.0.0"] = id.split("@");
    registry.publish({ name: `@t/${name}`, version, ...more }, exporting(expression));
  };
  const needs = (name: string): object => ({ dependencies: { [`@t/${name}`]: "1.0.0" } });
  publish("leaf@1.0.0", '"leaf 1"');
  publish("leaf@2.0.0", '"leaf 2"');
  publish("patched", '"original"');
  for (const name of ["extended", "hooked"]) publish(name, 'require("@t/leaf")');
  publish("overridden", 'require("@t/leaf")', needs("leaf"));
  publish("hen", '{ egg: () => require("@t/egg").hen() }', needs("egg"));
  publish("egg", '{ hen: () => typeof require("@t/hen").egg }', needs("hen"));
  for (const name of ["private", "public", "computed"]) publish(name, `"${name}"`);
  publish("careless", 'require("@t/private")');
  publish("loader", '(name) => require("@t/" + name)');
  publish("brings-computed", "0", needs("computed"));
  publish("elsewhere", "0", { dependencies: { "@t/private": "1.0.0", "@t/public": "1.0.0" } });
  publish("scripted", '"no script ran"', { scripts: { postinstall: "exit 1" } });
  for (const platform of NATIVE_PLATFORMS) {
    const [os, cpu] = platform.split("-");
    publish(platform, `"${platform}"`, { os: [os], cpu: [cpu] });
  }
  publish("native", "require(`@t/${process.platform}-${process.arch}`)", {
    optionalDependencies: Object.fromEntries(
      NATIVE_PLATFORMS.map((platform) => [`@t/${platform}`, "1.0.0"]),
    ),
  });
  const hook = "(config) => ({ ...config, publicHoistPattern: ['@t/public'] })";
  registry.publish(
    { name: "@t/pnpm-plugin-hoist", version: "1.0.0" },
    { "pnpmfile.cjs": `exports.hooks = { updateConfig: ${hook} };\n` },
  );
}

/** What each expression gives in the project `app`. */
export const EXPECTED = {
  'require("@t/leaf")': "leaf 2",
  'require("alias")': "leaf 1",
  'require("@t/patched")': "patched",
  'require("@t/extended")': "leaf 1",
  'require("@t/hooked")': "leaf 1",
  'require("@t/overridden")': "leaf 2",
  'require("@t/hen").egg()': "function",
  'require("@t/careless")': "private",
  'require("@t/loader")("computed")': "computed",
  'require("@t/private")': "MODULE_NOT_FOUND",
  'require("@t/public")': "public",
  'require("@t/scripted")': "no script ran",
  'require("@t/native")': `${process.platform}-${process.arch}`,
  'require("folder")': "folder with leaf 1",
  'require("tarball")': "tarball",
  'require("from-git")': "git",
  'require("published")': "dist",
  'require("injected")': "injected with leaf 2",
  'require("yaml-project")': "leaf 1",
  'require("root")': "root",
  'require("app")': "app",
};

const PROBE = `
  const attempt = (expression) => { try { return eval(expression); } catch (error) { return error.code; } };
  const expressions = ${JSON.stringify(Object.keys(EXPECTED))};
  console.log(JSON.stringify(Object.fromEntries(expressions.map((expression) => [expression, attempt(expression)]))));
`;

const PATCH = `
  diff --git a/index.js b/index.js
  --- a/index.js
  +++ b/index.js
  @@ -1 +1 @@
  -module.exports = "original";
  +module.exports = "patched";
`;

const READ_PACKAGE = `
  exports.readPackage = (manifest) =>
    manifest.name === "@t/hooked" ? { ...manifest, dependencies: { "@t/leaf": "1.0.0" } } : manifest;
`;

/** The files that differ between the versions. The lockfile's form alone tells pnpm 9. */
function settingsFiles(major: number): Files {
  const inManifest = {
    overrides: { "@t/overridden>@t/leaf": "2.0.0" },
    packageExtensions: { "@t/extended": { dependencies: { "@t/leaf": "1.0.0" } } },
    patchedDependencies: { "@t/patched@1.0.0": "patches/patched.patch" },
  };
  const root = {
    9: { pnpm: inManifest },
    10: { packageManager: "pnpm@10.0.0", engines: { pnpm: "10.0.0" } },
    11: { engines: { pnpm: ">=11" } },
    12: { devEngines: { packageManager: { name: "pnpm", version: "^12", onFail: "download" } } },
  }[major];
  const workspace = {
    packages: ["packages/*"],
    catalog: { "@t/leaf": "2.0.0" },
    ...(major > 9 && { ...inManifest, allowBuilds: { "@t/scripted": true } }),
    ...(major > 9 && { minimumReleaseAge: 1440, trustPolicy: "no-downgrade" }),
    ...(major === 10 && { publicHoistPattern: ["@t/public"] }),
  };
  return {
    "package.json": JSON.stringify({ name: "root", version: "1.0.0", ...root }),
    "pnpm-workspace.yaml": Object.entries(workspace)
      .map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`)
      .join(""),
    "hooks/read-package.cjs": READ_PACKAGE,
    ...(major === 9 && { ".npmrc": "public-hoist-pattern[]=@t/public\n" }),
    ...(major < 11
      ? { ".pnpmfile.cjs": 'exports.hooks = require("./hooks/read-package.cjs");\n' }
      : { ".pnpmfile.mjs": 'export { default as hooks } from "./hooks/read-package.cjs";\n' }),
  };
}

const manifest = (name: string, more: object = {}): string =>
  JSON.stringify({ name, version: "1.0.0", ...more });

function build(major: number, more = ""): string {
  return `
    load("@pnpm${major}//:defs.bzl", "npm_link_all_packages")
    load("@rules_tsmono//tools/engine:selected.bzl", "engine")
    load("@rules_tsmono//tools/scripts:defs.bzl", "package_script_test")

    npm_link_all_packages(name = "node_modules")
    engine.js_library(
        name = "pkg",
        srcs = glob(["package.*", "index.js", "dist/*"], allow_empty = True),
        deps = [":node_modules"],
        visibility = ["//visibility:public"],
    )
    ${more}
  `;
}

/** The workspace's files, without its lockfile. `gitUrl` is a repository with the package `from-git`. */
export function workspaceFiles(major: number, gitUrl: string): Files {
  const fromRegistry =
    "patched extended hooked overridden hen careless loader brings-computed scripted native";
  const app = {
    dependencies: {
      ...Object.fromEntries(fromRegistry.split(" ").map((name) => [`@t/${name}`, "1.0.0"])),
      "@t/leaf": "catalog:",
      alias: "npm:@t/leaf@1.0.0",
      folder: "file:../../vendor/folder",
      tarball: "file:../../vendor/tarball.tgz",
      "from-git": gitUrl,
      outside: "link:../../../../outside",
      ...Object.fromEntries(
        ["published", "injected", "yaml-project", "root", "app"].map((name) => [
          name,
          "workspace:*",
        ]),
      ),
    },
    dependenciesMeta: { injected: { injected: true } },
  };
  const leaf = { "@t/leaf": "1.0.0" };
  const projects = ["", ...["injected", "published", "yaml"].map((name) => `packages/${name}/`)];
  return {
    ...settingsFiles(major),
    ...Object.fromEntries(projects.map((folder) => [`${folder}BUILD.bazel`, build(major)])),
    "index.js": 'module.exports = "root";\n',
    "patches/patched.patch": PATCH,
    "vendor/folder/package.json": manifest("folder", { dependencies: leaf }),
    "vendor/folder/index.js": 'module.exports = "folder with " + require("@t/leaf");\n',
    "vendor/tarball.tgz": pack({ name: "tarball", version: "1.0.0" }, exporting('"tarball"')),
    "packages/app/package.json": manifest("app", app),
    "packages/app/index.js": 'module.exports = "app";\n',
    "packages/app/probe.cjs": PROBE,
    "packages/app/BUILD.bazel": build(
      major,
      `engine.js_test(name = "probe", entry_point = "probe.cjs", data = [":pkg"])
    package_script_test(name = "script_probe", srcs = ["probe.cjs"], command = "node probe.cjs", tags = ["manual"], deps = [":pkg"])`,
    ),
    "packages/injected/package.json": manifest("injected", {
      peerDependencies: { "@t/leaf": "*" },
      devDependencies: leaf,
    }),
    "packages/injected/index.js": 'module.exports = "injected with " + require("@t/leaf");\n',
    "packages/published/package.json": manifest("published", {
      publishConfig: { directory: "dist" },
    }),
    "packages/published/index.js": 'module.exports = "source";\n',
    "packages/published/dist/index.js": 'module.exports = "dist";\n',
    "packages/yaml/package.yaml":
      'name: yaml-project\nversion: 1.0.0\ndependencies:\n  "@t/leaf": 1.0.0\n',
    "packages/yaml/index.js": 'module.exports = require("@t/leaf");\n',
    "packages/other/package.json": manifest("other", { dependencies: { "@t/elsewhere": "1.0.0" } }),
    "packages/other/hoisted.cjs": 'require("@t/public");\n',
    "packages/other/BUILD.bazel": build(
      major,
      'engine.js_test(name = "hoisted", entry_point = "hoisted.cjs", data = [":pkg"])',
    ),
  };
}
