import * as fs from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { packageFolder, QUIET_ENV } from "./harness.ts";

/** The environment of a peer that has pnpm on its PATH. The launcher is written below `scratch`. */
export function pnpmEnvironment(scratch: string): NodeJS.ProcessEnv {
  const bins = join(scratch, "bin");
  const pnpm = JSON.stringify(join(packageFolder("pnpm"), "bin/pnpm.cjs"));
  fs.mkdirSync(bins, { recursive: true });
  fs.writeFileSync(join(bins, "pnpm"), `#!/usr/bin/env node\nimport(${pnpm});\n`, { mode: 0o755 });
  return {
    ...QUIET_ENV,
    PATH: [bins, dirname(process.execPath), process.env.PATH].join(delimiter),
    TURBO_NO_UPDATE_NOTIFIER: "1",
    TURBO_TELEMETRY_DISABLED: "1",
  };
}

/** The variables that give one side its own caches in `folder`, so that it cannot use what the other has downloaded. */
export function ownDownloads(folder: string): NodeJS.ProcessEnv {
  return {
    NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS,
    npm_config_cache: join(folder, "npm"),
    npm_config_cache_dir: join(folder, "pnpm"),
    npm_config_store_dir: join(folder, "store"),
    pnpm_config_store_dir: join(folder, "store"),
  };
}
