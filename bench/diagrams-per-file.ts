// Draws PNGs through Bazel, beside a process of mmdc or of the jar for each file. That takes minutes.
import { Module, items } from "./diagram-module.ts";
import { JAR_NAME, peerIn } from "./diagram-peers.ts";
import { medians, type Context, type Row } from "./harness.ts";

export async function run(context: Context): Promise<Row[]> {
  const [batch, rounds] = context.quick ? [5, 1] : [50, 3];
  const module = new Module(context, items(2 * batch, "mmd", "puml"));
  await module.redraw(items(2, "mmd", "puml"));
  const peer = peerIn(module.workspace.folder, await module.assets());

  const rows: Row[] = [];
  for (const [extension, language, tool, times] of [
    ["mmd", "Mermaid", "mmdc", 8],
    ["puml", "PlantUML", JAR_NAME, 5],
  ] as const) {
    const some = items(batch, extension);
    const { ours } = await medians(rounds, { ours: () => module.redrawCold(some) });
    let seconds = 0;
    for (const item of some) seconds += await peer([item]);
    rows.push({
      work: `${batch} ${language} PNGs, cold worker`,
      unit: "s",
      ours,
      peer: { name: `a process of ${tool} for each file, in turn`, value: seconds },
      atMost: 1 / times,
    });
  }
  return rows;
}
