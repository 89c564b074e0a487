import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { COLOURS } from "../differ/picture.ts";
import { type Attachment, countStatuses, type Outcome } from "../outcome.ts";
import { OutputFile } from "../output.ts";
import { escapeMarkup } from "./markup.ts";
import { details, summarize, totals } from "./text.ts";
import { createViewport } from "./viewport.ts";
import { startViewer } from "./viewer.ts";

/** This path starts at the package's root, so that the bundled command in `bin/` finds it too. */
const STYLE_SHEET = new URL("../report/page.css", import.meta.url);

/** The size is a multiple of three, so that no piece of base64 ends in padding. */
const PIECE_BYTES = 3 << 18;

const SIDES = { expected: "Expected", actual: "Actual", diff: "Difference" } as const;

const LEGEND: Record<keyof typeof COLOURS, string> = {
  different: "different",
  tolerated: "tolerated",
  frame: "region",
  ignored: "ignored",
  onlyExpected: "only in expected",
  onlyActual: "only in actual",
};

/** Each action of the viewer, with its label and its key. */
const TOOLBAR: [action: string, label: string, key: string][][] = [
  [
    ["side", "Side by side", "1"],
    ["slider", "Slider", "2"],
    ["blink", "Blink", "3"],
    ["diff", "Difference", "4"],
  ],
  [
    ["out", "Zoom out", "-"],
    ["in", "Zoom in", "+"],
    ["fit", "Fit", "0"],
    ["region", "Next region", "r"],
  ],
  [
    ["previous", "Previous", "k"],
    ["next", "Next", "j"],
  ],
  [["theme", "Theme", "t"]],
];

/** One self-contained page, written as the outcomes arrive so that no image has to be kept. */
export class HtmlReport {
  readonly #file: OutputFile;
  readonly #showEqual: boolean;
  readonly #counts = countStatuses([]);
  readonly #script = `(${startViewer.toString()})(${createViewport.toString()});`;

  constructor(path: string, title: string, showEqual: boolean) {
    this.#showEqual = showEqual;
    this.#file = new OutputFile(path);
    this.#file.write(opening(title, this.#script));
  }

  add(outcome: Outcome): void {
    const { entry } = outcome;
    this.#counts[entry.status]++;
    if (entry.status === "equal" && !this.#showEqual && !outcome.diff) return;
    const { comparison } = entry;
    const regions = escapeMarkup(JSON.stringify(comparison?.regions ?? []));
    const lines = details(entry).map(escapeMarkup);
    const isOpen = comparison ? "" : " open";
    this.#file.write(`<section data-status="${entry.status}" data-regions="${regions}">
<h2><span class="status">${entry.status}</span> <bdi>${escapeMarkup(entry.name)}</bdi></h2>
${
  lines.length > 0
    ? `<details${isOpen}><summary>${escapeMarkup(summarize(entry))}</summary><pre>${lines.join("\n")}</pre></details>`
    : `<p>${escapeMarkup(summarize(entry))}</p>`
}
<div class="viewport">`);
    for (const side of ["expected", "actual", "diff"] as const) this.#addImage(side, outcome[side]);
    this.#file.write("</div></section>\n");
  }

  finish(): void {
    const summary = `<p id="totals">${totals(this.#counts)}</p>`;
    this.#file.write(`</main>\n${summary}\n<script>${this.#script}</script>\n</body>\n</html>\n`);
    this.#file.finish();
  }

  discard(): void {
    this.#file.discard();
  }

  #addImage(side: keyof typeof SIDES, image: Attachment | undefined): void {
    if (!image?.mediaType.startsWith("image/")) return;
    this.#file.write(
      `<figure class="${side}"><figcaption>${SIDES[side]}</figcaption>` +
        `<div class="pane" tabindex="0" role="group" aria-label="${SIDES[side]}"><div class="canvas">` +
        `<img alt="${SIDES[side]}" loading="lazy" draggable="false" src="data:${image.mediaType};base64,`,
    );
    for (let at = 0; at < image.bytes.length; at += PIECE_BYTES) {
      this.#file.write(image.bytes.toString("base64", at, at + PIECE_BYTES));
    }
    this.#file.write('"></div></div></figure>');
  }
}

function opening(title: string, script: string): string {
  const hash = createHash("sha256").update(script).digest("base64");
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${hash}'`;
  const groups = TOOLBAR.map((group) => {
    const buttons = group.map(
      ([action, label, key]) =>
        `<button data-action="${action}" aria-keyshortcuts="${key}">${label} <kbd aria-hidden="true">${key}</kbd></button>`,
    );
    return `<span role="group">${buttons.join("")}</span>`;
  });
  const legend = Object.entries(COLOURS).map(
    ([name, colour]) =>
      `<span><i style="background: rgb(${colour.join()})"></i>${LEGEND[name as keyof typeof COLOURS]}</span>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${escapeMarkup(title)}</title>
<style>${readFileSync(STYLE_SHEET, "utf8")}</style>
</head>
<body>
<h1>${escapeMarkup(title)}</h1>
<nav aria-label="Files"></nav>
<div id="toolbar">${groups.join("")}
<input id="split" type="range" min="0" max="100" value="50" aria-label="Where expected ends and actual begins">
<output id="zoom" aria-label="Zoom"></output></div>
<footer>${legend.join("")}<span id="hint"></span></footer>
<main>
`;
}
