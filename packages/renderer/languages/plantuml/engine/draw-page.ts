// These functions are sent to the browser as text, so they can use nothing else from this module.
import type { Diagram } from "./internals.ts";
import type { Line } from "../lines.ts";
import type { Failure } from "./page.ts";

export interface Drawn {
  svg: string;
  /** How many pages the diagram has. */
  pages: number;
  /** What PlantUML would have written across the top of the picture. */
  warnings: string[];
}

/** Draws one page, counted from 0, of lines that have been preprocessed. */
export async function draw(
  lines: Line[],
  page: number,
  language: string,
): Promise<Drawn | Failure> {
  const { createDiagram, openIcon, toJs } = engine;
  const isOption = ({ text }: Line): boolean => /^\s*!option\b/.test(text);
  const list = bridge.toList(lines.filter((line) => !isOption(line)));
  const warnings = new Set<string>();
  let failure: Failure | undefined;
  let pages = 1;

  const selectPage = (diagram: Diagram): Diagram => {
    const { pageDiagrams, pageTitles, textBlock } = diagram;
    pages = pageDiagrams?.listSize() ?? (pageTitles?.listSize() ?? 0) + 1;
    if (pageDiagrams) return pageDiagrams.itemAt(page);
    if (pageTitles && page > 0) {
      diagram.title = pageTitles.itemAt(page - 1);
      diagram.textBlock = (_, format): object => textBlock.call(diagram, page, format);
    }
    return diagram;
  };

  document.documentElement.lang = language;
  const options = lines.filter(isOption).map(({ text }) => text);
  const svg = await bridge.render(options, {
    ...completeShapes(),
    createDiagram(builder, _, options) {
      // The builder would first try the type of the last diagram, and many texts fit several types.
      builder.lastFactory = null;
      const diagram = createDiagram(builder, list, options);
      if (diagram === undefined) return diagram;
      if (diagram === null || diagram instanceof engine.Unsupported) {
        failure = { kind: "unsupported", message: "" };
      } else if (diagram.error) {
        const { errorText, errorLine } = diagram.error;
        const line = { text: toJs(errorLine.text), ...bridge.placeOf(errorLine) };
        failure = { kind: "syntax", message: toJs(errorText), line };
      } else {
        const setting = (name: string): string | null => {
          const parameters = diagram.skinParameters;
          const value = parameters && engine.skinParameter(parameters, engine.toJava(name));
          return value ? toJs(value) : null;
        };
        const dark = setting("mode")?.toLowerCase() === "dark";
        globalThis.colourMode = { dark, monochrome: setting("monochrome") };
        return selectPage(diagram);
      }
      throw new Error(failure.message);
    },
    reportCrash(_, cause) {
      failure ??= { kind: "crash", message: cause?.toString() ?? "Graphviz failed" };
      throw new Error(failure.message);
    },
    addWarning(_, warning) {
      if (warning) warnings.add(bridge.toArray(warning.warningLines).map(toJs).join(" "));
    },
    builtInSprite(name) {
      failure ??= { kind: "sprite", message: toJs(name) };
      return null;
    },
    openIcon(name) {
      const icon = openIcon(name);
      if (icon === null) failure ??= { kind: "icon", message: name };
      return icon;
    },
    layOut(dot, done, failed) {
      // With orthogonal edges, Graphviz places only external labels. The jar asks for those too.
      const graph = dot.includes("splines=ortho;")
        ? dot.replace(/(?<=->.*,)label=</g, "xlabel=<")
        : dot;
      bridge.dot(graph).then(done, (error) => failed(String(error)));
    },
  });
  return failure ?? (typeof svg === "string" ? { svg, pages, warnings: [...warnings] } : svg);
}

/** Draws a graph written in Graphviz's DOT language. */
export async function drawDot(source: string): Promise<string | Failure> {
  try {
    return await bridge.dot(source);
  } catch (error) {
    return { kind: "syntax", message: (error as Error).message };
  }
}
