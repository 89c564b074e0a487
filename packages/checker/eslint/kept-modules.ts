import type { KeptModules } from "../isolation/modules.ts";
import { adaptTypeScript } from "./user-typescript.ts";

/**
 * By package, the files that stay loaded from job to job, which are most of the work and of the
 * start-up time. They keep no state that a verdict depends on, in the versions up to `newest`. All
 * other files are evaluated again, so a package that is rearranged or newer is only slower.
 *
 * typescript-eslint's rules and its converter of syntax trees stay. Its parser does not, because
 * that remembers programs, tsconfigs and the files that it has seen.
 */
const KEPT: Record<string, { files: RegExp; newest: number } | undefined> = {
  "@eslint-community/eslint-utils": { files: /./, newest: 4 },
  "@eslint-community/regexpp": { files: /./, newest: 4 },
  "@typescript-eslint/eslint-plugin": { files: /^dist\/(rules|util)\//, newest: 8 },
  "@typescript-eslint/scope-manager": { files: /./, newest: 8 },
  "@typescript-eslint/type-utils": { files: /./, newest: 8 },
  "@typescript-eslint/types": { files: /./, newest: 8 },
  "@typescript-eslint/typescript-estree": {
    files: /^dist\/(check-|convert|get[A-Z]|node-utils|simple-traverse|ts-estree\/|version)/,
    newest: 8,
  },
  "@typescript-eslint/utils": { files: /./, newest: 8 },
  "@typescript-eslint/visitor-keys": { files: /./, newest: 8 },
  "@typescript/typescript6": { files: /./, newest: 6 },
  eslint: { files: /./, newest: 10 },
  jiti: { files: /./, newest: 2 },
  minimatch: { files: /./, newest: 11 },
  semver: { files: /./, newest: 7 },
  "ts-api-utils": { files: /./, newest: 2 },
  typescript: { files: /./, newest: 6 },
};

export const keptModules: KeptModules = {
  keeps({ name, major, path }) {
    const kept = KEPT[name];
    if (kept) return major <= kept.newest && kept.files.test(path);
    return /^@?typescript-eslint(\/|$)/.test(name) ? false : undefined;
  },
  adapt({ name, path }, module) {
    if (name === "typescript" && path === "lib/typescript.js") {
      module.exports = adaptTypeScript(module.exports as never);
    }
  },
};
