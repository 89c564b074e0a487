import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ActionResult } from "../common/worker.ts";
import { Commission } from "./commission.ts";
import { DiagramError, UsageError } from "./errors.ts";
import { FontCatalog } from "./fonts/catalog.ts";
import { Inputs, nameOf } from "./inputs.ts";
import { parseOptions } from "./options.ts";
import { allPictures, onePicture } from "./outputs.ts";
import { Studio } from "./studio.ts";

/** Carries out command lines, which may overlap, on browsers that stay warm until `close`. */
export class Renderer {
  readonly #studio = new Studio();
  readonly #catalogs = new Map<string, FontCatalog>();

  /** Writes all of a command's files, or none. */
  run(args: string[]): Promise<ActionResult> {
    return this.#render(args).catch(report);
  }

  close(): Promise<void> {
    return this.#studio.close();
  }

  async #render(args: string[]): Promise<ActionResult> {
    const options = parseOptions(args);
    const { assets, srcs, configs, css, deps, out } = options;
    const inputs = new Inputs([
      ...srcs,
      ...configs,
      ...(css === undefined ? [] : [css]),
      ...deps,
      ...options.fonts,
    ]);
    const catalog = this.#catalogs.get(assets) ?? new FontCatalog(join(assets, "fonts"));
    this.#catalogs.set(assets, catalog);
    const fonts = await catalog.with(inputs, options.fonts.map(nameOf));
    const commission = new Commission(options, inputs, fonts, this.#studio);
    const outputs = await ("file" in out
      ? onePicture(commission, out.file, out.page)
      : allPictures(commission, out.folder, out.stripPrefix));
    for (const [path, content] of outputs) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
    return { exitCode: 0, output: [...commission.warnings].sort().join("") };
  }
}

function report(error: unknown): ActionResult {
  const errors: unknown[] = error instanceof AggregateError ? error.errors : [error];
  const lines = errors.map((each) => {
    if (each instanceof DiagramError || each instanceof UsageError) return `${each.message}\n`;
    throw each;
  });
  return { exitCode: 1, output: [...new Set(lines)].join("") };
}
