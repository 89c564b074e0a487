import { join } from "node:path";
import { diagramSource, type Extension } from "./diagram-sources.ts";
import { moduleHeader, writeFiles, type Context, type BenchWorkspace } from "./harness.ts";

export const PROGRAM = "program/main.js";

/** One diagram of a language. */
export type Item = [extension: Extension, index: number];

const nameOf = ([extension, index]: Item): string => `${extension}${index}`;
export const fileOf = (item: Item): string => `${nameOf(item)}.${item[0]}`;

export function items(count: number, ...extensions: Extension[]): Item[] {
  return Array.from({ length: count / extensions.length }, (_, index) =>
    extensions.map((extension): Item => [extension, index]),
  ).flat();
}

/** A module with a `diagram` target for each item. */
export class Module {
  readonly workspace: BenchWorkspace;
  #version = 0;

  constructor(context: Context, all: Item[]) {
    const targets = all.map((item) => `diagram(name = "${nameOf(item)}", src = "${fileOf(item)}")`);
    this.workspace = context.workspace("diagrams", {
      "MODULE.bazel": moduleHeader(context.checkout),
      "BUILD.bazel": [
        'load("@rules_tsmono//tools/diagrams:defs.bzl", "diagram")',
        ...targets,
        "",
      ].join("\n"),
    });
  }

  /** Changes the sources, and gives the seconds that Bazel takes to draw them. */
  async redraw(some: Item[], ...flags: string[]): Promise<number> {
    const version = ++this.#version;
    const sources = some.map((item) => [fileOf(item), diagramSource(...item, version)] as const);
    writeFiles(this.workspace.folder, Object.fromEntries(sources));
    const labels = some.map((item) => `//:${nameOf(item)}`);
    // A disk cache would remember these very sources from an earlier run.
    return (await this.workspace.bazel("build", "--disk_cache=", ...flags, ...labels)).seconds;
  }

  /** Ends the worker, and leaves the server warm. */
  async coolDown(): Promise<void> {
    await this.redraw(items(1, "puml"), "--worker_quit_after_build");
  }

  /** The seconds that a new worker takes to draw the items. */
  async redrawCold(some: Item[]): Promise<number> {
    await this.coolDown();
    return this.redraw(some);
  }

  async info(key: string): Promise<string> {
    const { output } = await this.workspace.bazel("info", "--ui_event_filters=-info", key);
    return output.trim().split("\n").at(-1)!;
  }

  /** The folder of our browser and fonts. */
  async assets(): Promise<string> {
    const { output } = await this.workspace.bazel("aquery", "mnemonic(Diagram, //:puml0)");
    const folder = new RegExp(`(bazel-out/[^\\s']+)/${PROGRAM}`).exec(output)![1]!;
    return join(await this.info("execution_root"), folder);
  }
}
