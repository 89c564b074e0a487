// Draws PNGs through Bazel, beside one mmdc or one jar for the whole batch.
import { Module, PROGRAM, items } from "./diagram-module.ts";
import { JAR_NAME, peerIn } from "./diagram-peers.ts";
import { medians, type Context, type Row } from "./harness.ts";
import { peakMemory } from "./memory.ts";

export async function run(context: Context): Promise<Row[]> {
  const [batch, many, rounds] = context.quick ? [5, 20, 1] : [50, 500, 3];
  const all = items(many, "mmd", "puml");
  const module = new Module(context, all);
  // Fetching and packing the renderer happen once for a checkout, as installing a peer does.
  await module.redraw(items(2, "mmd", "puml"));
  const peer = peerIn(module.workspace.folder, await module.assets());
  for (const item of items(2, "mmd", "puml")) await peer([item]);

  const rows: Row[] = [];
  for (const { extension, language, tool, onBatch, peerRounds } of [
    {
      extension: "mmd",
      language: "Mermaid",
      tool: "mmdc",
      onBatch: `on a Markdown file of ${batch} fences`,
      // mmdc takes over half a minute for the batch, so it runs once.
      peerRounds: 1,
    },
    {
      extension: "puml",
      language: "PlantUML",
      tool: JAR_NAME,
      onBatch: `on ${batch} files, -nbthread auto`,
      peerRounds: rounds,
    },
  ] as const) {
    const some = items(batch, extension);
    const { ours } = await medians(rounds, { ours: () => module.redrawCold(some) });
    const { theirs } = await medians(peerRounds, { theirs: () => peer(some) });
    // The third item is a class diagram, which needs a graph layout.
    const single = some.slice(2, 3);
    const edit = await medians(2 * rounds + 1, {
      ours: () => module.redraw(single),
      theirs: () => peer(single),
    });
    rows.push(
      {
        work: `${batch} ${language} PNGs, cold worker`,
        unit: "s",
        ours,
        peer: { name: `one ${tool} ${onBatch}`, value: theirs },
      },
      {
        work: `One edited ${language} diagram, warm`,
        unit: "s",
        ours: edit.ours,
        peer: { name: tool, value: edit.theirs },
      },
    );
  }

  const fifth = await module.redrawCold(all.slice(0, many / 5));
  await module.coolDown();
  let seconds = NaN;
  const memory = await peakMemory(await module.info("server_pid"), PROGRAM, async () => {
    seconds = await module.redraw(all);
  });
  return [
    ...rows,
    {
      work: `${many} PNGs of both languages, cold worker`,
      unit: "s",
      ours: seconds,
      peer: { name: `five times ${many / 5} of them`, value: 5 * fifth },
    },
    {
      work: `Peak memory of worker and browser over those ${many}`,
      unit: "MB",
      ours: memory,
    },
  ];
}
