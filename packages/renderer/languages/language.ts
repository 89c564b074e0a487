import type { Browser } from "../browser/browser.ts";
import type { Place } from "../errors.ts";
import type { FontSet } from "../fonts/catalog.ts";
import type { Inputs } from "../inputs.ts";
import type { Options } from "../options.ts";
import type { Closable } from "../pool.ts";
import type { Source } from "../source.ts";

/** A diagram language. Each has one folder here, whose `index.ts` exports this description. */
export interface Language {
  /** The name of its folder, here and in the packed assets. */
  name: string;
  /** The extensions of its files, in lower case. */
  extensions: string[];
  /** Adds what the language lets a diagram inside a document leave out. */
  completeFence?(block: Source): Source;
  /** Whether a file in the `config` attribute is meant for this language. */
  isConfig(path: string): boolean;
  /** Whether its pictures use web fonts, such as those of KaTeX and Font Awesome. */
  usesWebFonts: boolean;
  /**
   * Gives every page of a source, in order, and at least one. This function and `Page.draw` throw a
   * `DiagramError` for bad input, and must not depend on anything drawn before. Calls never overlap.
   */
  pages(job: Job, tools: Tools): Promise<Page[]>;
}

/** One source, with the attributes of its target. */
export interface Job {
  source: Source;
  /** The file that `Language.isConfig` accepted. */
  config?: Source;
  css?: Source;
  /** The declared files, which are all that a language may read. */
  inputs: Inputs;
  options: Options;
  /** Prints a warning in the output of a build that succeeds. */
  warn(place: Place, message: string): void;
}

/** What a language draws with. */
export interface Tools {
  /** The warm browser, which has the fonts in `fonts`. It is started on first use. */
  browser(): Promise<Browser>;
  /** Keeps another program running between requests. `start` is called if none has this key. */
  keepWarm<T extends Closable>(key: string, start: () => Promise<T>): Promise<T>;
  /** The folder that the language's `pack.ts` filled. */
  assets: string;
  fonts: FontSet;
}

/** One picture of a source. */
export interface Page {
  /** Where it starts. Problems found in the finished picture are reported at this place. */
  place: Place;
  /**
   * Draws it as a well-formed SVG document with a `viewBox`, or a `width` and `height` in pixels.
   * The caller checks glyphs, size and blankness, removes scripts and comments, embeds fonts, and
   * makes the PNG or PDF.
   */
  draw(tools: Tools): Promise<string>;
}
