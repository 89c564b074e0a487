import { expect, test } from "vitest";
import { settingsFor, withoutVersions } from "./settings-slice.ts";

const on = (specifiers) => ({
  dependencies: Object.fromEntries(
    Object.entries(specifiers).map(([name, specifier]) => [name, { specifier, version: "1.0.0" }]),
  ),
});

const lockfile = {
  lockfileVersion: "9.0",
  catalogs: { default: { ms: {}, react: {}, zod: {} }, old: { react: {} } },
  importers: {
    api: on({ ms: "catalog:default", zod: "catalog:", react: "^19" }),
    legacy: on({ react: "catalog:old" }),
    web: on({ react: "catalog:" }),
  },
};
const others = { packages: ["*"], nodeOptions: "--trace-warnings", minimumReleaseAge: 1440 };
const settings = {
  ...others,
  catalog: { ms: "^2", react: "^19", zod: "^4" },
  catalogs: { old: { react: "^17" }, empty: null },
  overrides: { debug: "4" },
};

test.for([
  [["api"], { catalog: { ms: "^2", zod: "^4" } }],
  [["legacy"], { catalogs: { old: { react: "^17" } } }],
  [["legacy", "web"], { catalog: { react: "^19" }, catalogs: { old: { react: "^17" } } }],
  [[], {}],
])("the projects %j keep only the catalog entries that they name", ([projects, catalogs]) => {
  expect(settingsFor(settings, lockfile, projects)).toEqual({ ...others, ...catalogs });
});

test("an entry that no project installs may be a peer dependency, so it stays", () => {
  const catalogs = { peers: { react: ">=17" } };
  expect(settingsFor({ catalogs }, lockfile, ["api"])).toEqual({ catalogs });
});

test("every setting that does not choose a version stays", () => {
  expect(withoutVersions(settings)).toEqual(others);
});
