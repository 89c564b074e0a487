import type { EmbeddedDiagram } from "../documents/index.ts";
import { findBlocks } from "./documents.ts";
import { DiagramError, describePlace } from "./errors.ts";
import type { FontSet } from "./fonts/catalog.ts";
import { nameOf, type Inputs } from "./inputs.ts";
import { EXTENSIONS, kindOf } from "./languages/index.ts";
import type { Job, Language } from "./languages/language.ts";
import type { Options } from "./options.ts";
import { exportPicture, openExportTab, type Picture } from "./picture/export.ts";
import type { Scheduler } from "./scheduler.ts";
import { placeOf, type Source } from "./source.ts";

/** A picture that has been found in a file, and is not rendered yet. */
interface PendingPicture {
  /** In a document, the diagram that it comes from. */
  diagram?: EmbeddedDiagram;
  render(): Promise<Picture>;
}

/** The work of one build action: finds the pictures in its files and renders them. */
export class RenderRequest {
  readonly options: Options;
  readonly inputs: Inputs;
  readonly warnings = new Set<string>();
  readonly #fonts: FontSet;
  readonly #scheduler: Scheduler;

  constructor(options: Options, inputs: Inputs, fonts: FontSet, scheduler: Scheduler) {
    this.options = options;
    this.inputs = inputs;
    this.#fonts = fonts;
    this.#scheduler = scheduler;
  }

  /** Every picture of a declared file, in order. Only a document may have none. */
  async findPictures(name: string): Promise<PendingPicture[]> {
    const kind = kindOf(name);
    if (kind === undefined) {
      const remedy = `Give it one of the extensions ${EXTENSIONS.join(", ")}.`;
      throw new DiagramError({ file: name }, "is not known as a diagram or as a document", remedy);
    }
    if (kind !== "document") return this.#picturesOf(kind, this.inputs.source(name));
    const pictures: PendingPicture[] = [];
    for (const { diagram, language, source } of await findBlocks(name, this.inputs)) {
      const found = await this.#picturesOf(language, source);
      pictures.push(...found.map((picture) => ({ ...picture, diagram })));
    }
    return pictures;
  }

  async #picturesOf(language: Language, source: Source): Promise<PendingPicture[]> {
    const { options } = this;
    const { faces } = this.#fonts;
    const job = this.#job(language, source);
    const context = { options, fonts: this.#fonts, language, place: placeOf(source) };
    const pages = await this.#scheduler.run("draw", context, (tools) => language.pages(job, tools));
    return pages.map((page) => ({
      render: async () => {
        const { place } = page;
        const atPage = { ...context, place };
        const svg = await this.#scheduler.run("draw", atPage, (tools) => page.draw(tools));
        const drawing = { svg, source, place, usesWebFonts: language.usesWebFonts };
        return this.#scheduler.run("export", atPage, async (tools) => {
          const tab = await openExportTab(await tools.browser(), faces);
          return exportPicture(tab, faces, drawing, options.output);
        });
      },
    }));
  }

  #job(language: Language, source: Source): Job {
    const { options, inputs } = this;
    const read = (path: string | undefined): Source | undefined =>
      path === undefined ? undefined : inputs.source(nameOf(path));
    return {
      source,
      config: read(options.configs.find((path) => language.isConfig(path))),
      css: read(options.css),
      inputs,
      options,
      warn: (place, message) => this.warnings.add(`${describePlace(place)}: warning: ${message}\n`),
    };
  }
}
