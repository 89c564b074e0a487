import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ActionRequest, ActionResult } from "../common/worker.ts";
import { DiagramError, UsageError } from "./errors.ts";
import { FontCatalog } from "./fonts/catalog.ts";
import { Inputs, nameOf } from "./inputs.ts";
import { parseOptions } from "./options.ts";
import { allPictures, onePicture } from "./outputs.ts";
import { RenderRequest } from "./request.ts";
import { Scheduler } from "./scheduler.ts";

/** Runs build actions, which may overlap, on browsers that stay warm until `close` is called. */
export class Renderer {
  readonly #scheduler = new Scheduler();
  readonly #catalogs = new Map<string, FontCatalog>();

  /** Writes all of an action's output files, or none of them. */
  run(action: ActionRequest): Promise<ActionResult> {
    return this.#render(action).catch(report);
  }

  close(): Promise<void> {
    return this.#scheduler.close();
  }

  async #render({ args, digests }: ActionRequest): Promise<ActionResult> {
    const options = parseOptions(args, digests);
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
    const request = new RenderRequest(options, inputs, fonts, this.#scheduler);
    const outputs = await ("file" in out
      ? onePicture(request, out.file, out.page)
      : allPictures(request, out.folder, out.stripPrefix));
    for (const [path, content] of outputs) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
    return { exitCode: 0, output: [...request.warnings].sort().join("") };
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
