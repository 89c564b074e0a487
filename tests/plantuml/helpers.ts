import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ASSETS, type Files, type Worker } from "../diagrams/harness.ts";

/** A diagram whose first line of `lines` is line 2 of its file. */
export function uml(...lines: string[]): string {
  return ["@startuml", ...lines, "@enduml", ""].join("\n");
}

/** A line that shows `text`, and no other word that starts with a small letter. */
export function say(text: string): string {
  return `A -> B : ${text}`;
}

/** The texts of the picture in order, without the participants of `say`. */
export async function textsOf(
  worker: Worker,
  files: Files,
  flags: string[] = [],
): Promise<string[]> {
  const svg = (await worker.picture(files, ["--format=svg", ...flags])).toString();
  return Array.from(svg.matchAll(/<text\b[^>]*>([^<]*)/g), ([, text]) =>
    text!.replaceAll("\u00a0", " ").trim(),
  ).filter((text) => !["A", "B", ""].includes(text));
}

/** The `java` executable, for a test that has `//tests/plantuml:jar_files` in its data. */
export function javaPath(): string {
  return resolve(readFileSync("tests/plantuml/java.txt", "utf8"));
}

/** The flags of `renderer = "jar"`, for such a test. */
export function jarFlags(): string[] {
  return ["--renderer=jar", `--java=${javaPath()}`, `--jar=${join(ASSETS, "jar/plantuml.jar")}`];
}
