import { existsSync } from "node:fs";
import { afterAll, beforeEach, expect, test } from "vitest";
import { Worker, sizeOf } from "./harness.ts";

const CHROMIUM = "/usr/bin/chromium";

const worker = new Worker();
afterAll(() => worker.close());
beforeEach(({ skip }) => skip(!existsSync(CHROMIUM), `${CHROMIUM} is not installed`));

const draw = (files: Record<string, string>, format: string) =>
  worker.picture(files, [`--browser=${CHROMIUM}`, `--format=${format}`]);

test.each([
  ["Mermaid", { "a.mmd": "flowchart LR\n  a[注文する 📦] --> b\n" }],
  ["PlantUML", { "a.puml": "@startuml\nA -> B : Заказ\n@enduml\n" }],
])("an installed Chromium draws %s in each format, with our fonts", async (_, files) => {
  const pinned = sizeOf(await worker.picture(files));
  const png = await draw(files, "png");
  sizeOf(png).forEach((side, index) => expect(Math.abs(side - pinned[index]!)).toBeLessThan(4));
  expect((await draw(files, "svg")).toString()).toContain("@font-face");
  const pdf = (await draw(files, "pdf")).toString("latin1");
  expect(pdf).toContain("+NotoSans");
  expect(pdf).not.toContain("Chrom");
  expect(await draw(files, "png")).toEqual(png);
});
