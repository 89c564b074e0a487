import { existsSync, readFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { ORIGIN, type Site, type Tab } from "../../browser/tab.ts";
import { DiagramError } from "../../errors.ts";
import { serveWebFont, useWebFonts } from "../../fonts/web.ts";
import type { Inputs } from "../../inputs.ts";
import type { Job, Page, Tools } from "../language.ts";
import { findPlace, placeOf, type Source } from "../../source.ts";
import { findIconPacks, mermaidConfig } from "./config.ts";
import { explain } from "./explain.ts";
import { drawDiagram, exportDiagram, setUpPage, type DrawRequest } from "./page.ts";
import { checkSettings } from "./settings.ts";

const HTML = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="script-src 'unsafe-eval'">
<base href="/">
<link rel="stylesheet" href="/lib/labels.css">`;

/** The files that each ready tab may load. Their URLs change with every diagram, to bypass the browser's cache. */
const declared = new WeakMap<Tab, { folder: string; inputs: Inputs }>();
let drawn = 0;

export function pages(job: Job): Page[] {
  return [{ place: placeOf(job.source), draw: (tools) => draw(job, tools) }];
}

async function draw(job: Job, tools: Tools): Promise<string> {
  const { source, inputs } = job;
  const config = mermaidConfig(job);
  const tab: Tab = await (await tools.browser()).tab("mermaid", () => site(tools, () => tab));
  if (!declared.has(tab)) {
    await useWebFonts(tab, tools.fonts.faces);
    await tab.call(setUpPage);
  }
  const folder = `files/${++drawn}/`;
  declared.set(tab, { folder, inputs });
  tab.refused.length = 0;

  const urlOf = (name: string): string =>
    `/${folder}${name.split("/").map(encodeURIComponent).join("/")}`;
  const request: DrawRequest = {
    text: source.text,
    config,
    iconPacks: Array.from(findIconPacks(inputs), ([prefix, name]) => [prefix, urlOf(name)]),
    base: urlOf(source.file),
    parseOnly: false,
  };
  const result = (await tab.call(drawDiagram, request)) ?? (await tab.call(exportDiagram));
  const [url] = tab.refused;
  if (url !== undefined) throw undeclared(source, url, `${ORIGIN}/${folder}`);
  if (typeof result !== "string") {
    await checkSettings(job, tools);
    return result.svg;
  }

  const parseOnly = (await tab.call(drawDiagram, { ...request, parseOnly: true })) !== undefined;
  throw await explain(source, result, (text) =>
    tab.call(drawDiagram, { ...request, text, parseOnly }),
  );
}

function site({ assets, fonts: { faces } }: Tools, tab: () => Tab): Site {
  return {
    html: HTML,
    serve(path) {
      if (path.startsWith("fonts/")) return serveWebFont(faces, path);
      if (path.startsWith("lib/")) {
        const file = join(assets, basename(path));
        return existsSync(file) && path !== "lib/" ? readFileSync(file) : undefined;
      }
      const files = path.startsWith("files/") ? declared.get(tab()) : undefined;
      const name = path.slice(files?.folder.length);
      return files && path.startsWith(files.folder) && files.inputs.has(name)
        ? files.inputs.bytes(name)
        : undefined;
    },
  };
}

function undeclared(source: Source, url: string, root: string): DiagramError {
  const local = url.startsWith(ORIGIN);
  const name = local ? decodeURIComponent(url.replace(root, "").replace(ORIGIN, "")) : url;
  const place = findPlace(source, local ? posix.basename(name) : url) ?? placeOf(source);
  return new DiagramError(
    place,
    local ? `uses ${name}, which is not in \`deps\`` : `uses ${url}, and builds have no network`,
    `${local ? "List the file" : "Save it in the repository, list it"} in \`deps\`, and name it by its path from this file's folder.`,
  );
}
