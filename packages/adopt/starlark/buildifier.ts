import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { removePath } from "../../common/private-folders.ts";
import { decode, encode } from "../workspace/files.ts";

function buildifierPath(): string {
  const manifest = createRequire(import.meta.url).resolve("@bazel/buildifier/package.json");
  const platform = `${process.platform}_${process.arch.replace("x64", "amd64")}`;
  return join(dirname(manifest), `buildifier-${platform}`);
}

/** Formats texts, given by workspace path, with one process. It can also remove unused loads. */
export function formatStarlark(
  texts: ReadonlyMap<string, string>,
  { removeUnusedLoads = false } = {},
): Map<string, string> {
  if (texts.size === 0) return new Map();
  const folder = fs.mkdtempSync(join(tmpdir(), "tsmono-sync-"));
  try {
    for (const [path, text] of texts) {
      fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
      fs.writeFileSync(join(folder, path), encode(text));
    }
    const lint = removeUnusedLoads ? ["--lint=fix", "--warnings=load"] : [];
    const paths = [...texts.keys()].map((path) => `./${path}`);
    const { status, stderr, error } = spawnSync(buildifierPath(), [...lint, ...paths], {
      cwd: folder,
      encoding: "utf8",
    });
    if (status !== 0)
      throw new Error(`Buildifier failed, so nothing was written. ${stderr}`, { cause: error });
    return new Map(
      [...texts.keys()].map((path) => [path, decode(fs.readFileSync(join(folder, path)))]),
    );
  } finally {
    removePath(folder);
  }
}
