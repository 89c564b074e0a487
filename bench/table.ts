import type { Row } from "./harness.ts";

/** The rows as a Markdown table, as docs/benchmarks.md shows them. */
export function table(rows: readonly Row[]): string {
  const lines = [
    ["Work", "Ours", "Beside", "Ratio", "Goal", "Met"],
    Array<string>(6).fill("---"),
    ...rows.map(cells),
  ];
  return lines.map((line) => `| ${line.join(" | ")} |`).join("\n");
}

function cells({ work, unit, ours, peer, atMost }: Row): string[] {
  const amount = (value: number): string => `${Number(value.toPrecision(3))} ${unit}`;
  const figure = peer ? ours / peer.value : ours;
  const shown = peer ? (ratio: number): string => ratio.toFixed(ratio < 0.1 ? 3 : 2) : amount;
  return [
    work,
    amount(ours),
    peer ? `${peer.name}: ${amount(peer.value)}` : "",
    peer ? shown(figure) : "",
    atMost === undefined ? "" : `at most ${shown(atMost)}`,
    atMost === undefined ? "" : figure <= atMost ? "yes" : "**no**",
  ];
}
