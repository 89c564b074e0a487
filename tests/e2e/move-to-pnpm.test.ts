// Pastes into a shell the commands that init prints for a workspace that does not use pnpm.
import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, expect, test } from "vitest";
import { readProject } from "../../packages/adopt/workspace/pnpm.ts";
import { temporaryFolder, writeFiles } from "./harness/files.ts";
import { start, usersEnvironment } from "./harness/process.ts";

// The workspace's own packages are not published, so their registry has nothing.
const registry = createServer((_, response) => response.writeHead(404).end());
await once(registry.listen(0, "127.0.0.1"), "listening");
afterAll(() => void registry.close());

// Each lockfile has ms 0.7.1, although 0.7.3 fits too, and overrides the ms that debug asks for.
const NPM = {
  lockfileVersion: 3,
  packages: {
    "": { workspaces: ["packages/*"] },
    "node_modules/@shop/a": { resolved: "packages/a", link: true },
    "node_modules/debug": { version: "4.3.4", dependencies: { ms: "2.1.2" } },
    "node_modules/debug/node_modules/ms": { version: "2.0.0" },
    "node_modules/ms": { version: "0.7.1" },
    "packages/a": { name: "@shop/a", version: "1.0.0", dependencies: { ms: "^0.7.1" } },
  },
};
const YARN_1 = `
  # yarn lockfile v1

  debug@4.3.4:
    version "4.3.4"
    dependencies:
      ms "2.1.2"

  ms@2.0.0, ms@2.1.2:
    version "2.0.0"

  ms@^0.7.1:
    version "0.7.1"
`;
const YARN_4 = `
  __metadata:
    version: 10

  "@shop/a@npm:1.0.0, @shop/a@workspace:packages/a":
    version: 0.0.0-use.local
    resolution: "@shop/a@workspace:packages/a"
    dependencies:
      ms: "npm:^0.7.1"

  "debug@npm:4.3.4":
    version: 4.3.4
    resolution: "debug@npm:4.3.4"
    dependencies:
      ms: "npm:2.1.2"

  "ms@npm:2.0.0":
    version: 2.0.0
    resolution: "ms@npm:2.0.0"

  "ms@npm:^0.7.1":
    version: 0.7.1
    resolution: "ms@npm:0.7.1"
`;

const WORKSPACES = {
  npm: {
    root: { packageManager: "npm@11.6.0", overrides: { debug: { ms: "2.0.0" } } },
    files: { "package-lock.json": JSON.stringify(NPM) },
  },
  "Yarn 1": {
    root: {
      packageManager: "yarn@1.22.22",
      workspaces: { packages: ["packages/*"] },
      resolutions: { "**/debug/ms": "2.0.0" },
    },
    files: { "yarn.lock": YARN_1, "pnpm-workspace.yaml": "allowBuilds: {}" },
  },
  "Yarn 4": {
    root: { packageManager: "yarn@4.10.3", resolutions: { "debug@npm:4.3.4/ms": "npm:2.0.0" } },
    debug: "catalog:",
    files: { "yarn.lock": YARN_4, ".yarnrc.yml": "catalog:\n  debug: 4.3.4\n" },
  },
};

function messageFor(folder) {
  try {
    readProject(folder);
  } catch (error) {
    return error.message;
  }
}

test.for(Object.keys(WORKSPACES))("%s keeps its versions, overrides and siblings", async (name) => {
  const { root, files, debug = "4.3.4" } = WORKSPACES[name];
  const folder = temporaryFolder();
  const manifest = (name, dependencies) => JSON.stringify({ name, version: "1.0.0", dependencies });
  writeFiles(folder, {
    ".npmrc": `@shop:registry=http://127.0.0.1:${registry.address().port}/\n`,
    "package.json": JSON.stringify({ name: "shop", workspaces: ["packages/*"], ...root }),
    "packages/a/package.json": manifest("@shop/a", { ms: "^0.7.1" }),
    "packages/b/package.json": manifest("@shop/b", { "@shop/a": "1.0.0", debug }),
    ...files,
  });
  const commands = messageFor(folder).split("\n\n")[1];
  const { status, output } = await start("sh", ["-c", commands], { env: usersEnvironment() })
    .finished;
  expect(status, output).toBe(0);

  const { importers, snapshots } = readProject(folder).lockfile;
  expect(importers["packages/a"].dependencies.ms.version).toBe("0.7.1");
  expect(importers["packages/b"].dependencies["@shop/a"].version).toBe("link:../a");
  expect(snapshots["debug@4.3.4"].dependencies).toEqual({ ms: "2.0.0" });
});
