// This benchmark runs the differ, as its npm package installs it, beside odiff. Every time is that
// of a whole process.
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import sharp from "sharp";
import {
  medians,
  packageFolder,
  timed,
  writeFiles,
  type Context,
  type Row,
  type Timed,
} from "./harness.ts";

const TARBALL = join(import.meta.dirname, "../packages/image-diff/image-diff.tgz");
const ODIFF_DIFFERENT = 22;

/**
 * This script prints the peak memory of a process. On Linux it reads /proc, because a process there
 * inherits `maxRSS` from its parent.
 */
const PRINT_PEAK = `process.on("exit", () => {
  const status = process.platform === "linux" && require("fs").readFileSync("/proc/self/status", "utf8");
  console.log("peak", status ? /VmHWM:\\s*(\\d+)/.exec(status)[1] : process.resourceUsage().maxRSS);
});`;

/**
 * This script compares two folders through odiff-bin's ODiffServer. The servers take pairs from one
 * queue, and each has two requests open, so that it never waits for the script.
 */
const ODIFF_SERVERS = `const fs = require("node:fs");
const [odiffBin, binary, folder, count] = process.argv.slice(2);
const { ODiffServer } = require(odiffBin);
const servers = Array.from({ length: Number(count) }, () => new ODiffServer(binary));
const queue = fs.readdirSync(folder + "/a");
fs.mkdirSync(folder + "/odiff", { recursive: true });
let changed = 0;
async function drain(server) {
  while (queue.length > 0) {
    const name = queue.pop();
    const paths = ["a", "b", "odiff"].map((side) => [folder, side, name].join("/"));
    if (!(await server.compare(...paths)).match) changed++;
  }
}
Promise.all([...servers, ...servers].map(drain)).then(() => {
  for (const server of servers) server.stop();
  // ODiffServer leaves a timer of five seconds running, which is no part of the work.
  process.stdout.write(changed + " changed\\n", () => process.exit());
});`;

interface Scene {
  width: number;
  height: number;
  /**
   * Whether a noisy gradient fills the image. Otherwise it has lines of text beside a photograph.
   */
  photograph?: boolean;
  /** Whether the rows are stored without filters, which gives other bytes for the same pixels. */
  unfiltered?: boolean;
  seed?: number;
}

interface Folders {
  /** The folder that contains the two sides, `a` and `b`. */
  name: string;
  /** The number of pairs whose pixels differ. */
  changed: number;
}

/** Draws a PNG like a screenshot. The change is a box of 60x20, three quarters of the way down. */
function drawScene(
  { width, height, photograph, unfiltered, seed = 0 }: Scene,
  changed: boolean,
): Promise<Buffer> {
  const data = Buffer.alloc(width * height * 4, 255);
  const hash = (n: number): number => Math.imul(n ^ (n >>> 15), 0x9e3779b1) >>> 0;
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i += 4) {
      if (photograph || (x > width * 0.7 && y > height * 0.15 && y < height * 0.5)) {
        const grain = hash(hash(i + seed)) >>> 29;
        data[i] = x / 20 + grain;
        data[i + 1] = y / 10 + grain;
        data[i + 2] = (x + y) / 30 + (grain >> 1);
      } else if (y % 28 < 14 && x % 400 > 60) {
        const letter = hash((x >> 3) * 131 + Math.floor(y / 28) * 977 + seed) >>> 27;
        const ink = hash(letter * 113 + (x & 7) * 17 + (y % 28) * 291) >>> 29;
        data[i] = data[i + 1] = data[i + 2] = ink < 2 ? 30 : ink < 3 ? 140 : 255;
      }
      const [right, down] = [x - (width >> 2), y - height * 0.75];
      if (changed && right >= 0 && right < 60 && down >= 0 && down < 20) data.fill(90, i, i + 2);
    }
  }
  const image = sharp(data, { raw: { width, height, channels: 4 } });
  return image.png({ adaptiveFiltering: !unfiltered }).toBuffer();
}

/** Runs both differs in one folder. */
class Differs {
  readonly #cwd: string;
  readonly #rounds: number;
  readonly #odiff = createRequire(join(packageFolder("odiff-bin"), "odiff.js")).resolve(
    `@odiff/${process.platform}-${process.arch}/odiff`,
  );

  constructor({ scratch, quick }: Context) {
    this.#cwd = scratch;
    this.#rounds = quick ? 1 : 9;
  }

  async install(): Promise<void> {
    writeFiles(this.#cwd, {
      "package.json": "{}",
      "peak.cjs": PRINT_PEAK,
      "odiff-servers.cjs": ODIFF_SERVERS,
    });
    const args = ["install", "--ignore-scripts", "--no-audit", fs.realpathSync(TARBALL)];
    await timed("npm", args, { cwd: this.#cwd, env: process.env });
  }

  async writePair(name: string, scene: Scene): Promise<string[]> {
    const paths = [`${name}-a.png`, `${name}-b.png`];
    for (const [side, path] of paths.entries()) {
      fs.writeFileSync(join(this.#cwd, path), await drawScene(scene, side === 1));
    }
    return paths;
  }

  /**
   * Writes two folders in which no pair has equal bytes. Every `changedEvery`th pair has a change,
   * and the others have the same pixels under other filters, as when a golden has been optimised.
   * Twenty scenes take turns, because drawing them is slow.
   */
  async writeFolders(name: string, count: number, changedEvery: 1 | 10): Promise<Folders> {
    const scenes = new Map<number, Buffer[]>();
    for (const side of ["a", "b"]) fs.mkdirSync(join(this.#cwd, name, side), { recursive: true });
    for (let index = 0; index < count; index++) {
      const scene = { width: 800, height: 600, seed: index % 20 };
      const changed = index % changedEvery === 0;
      const [a, b] = scenes.get(scene.seed) ?? [
        await drawScene(scene, false),
        await drawScene({ ...scene, unfiltered: !changed }, changed),
      ];
      if (a!.equals(b!)) throw new Error(`The pair ${index} of ${name} has equal bytes.`);
      scenes.set(scene.seed, [a!, b!]);
      fs.writeFileSync(join(this.#cwd, name, "a", `${index}.png`), a!);
      fs.writeFileSync(join(this.#cwd, name, "b", `${index}.png`), b!);
    }
    return { name, changed: count / changedEvery };
  }

  /** Times one run of ours beside one run of the odiff binary. */
  async besideBinary(work: string, args: string[], odiffArgs: string[]): Promise<Row> {
    const options = { cwd: this.#cwd, statuses: [ODIFF_DIFFERENT] };
    const { ours, odiff } = await medians(this.#rounds, {
      ours: async () => (await this.#run([], args)).seconds,
      odiff: async () => (await timed(this.#odiff, odiffArgs, options)).seconds,
    });
    return { work, unit: "s", ours, peer: { name: "odiff", value: odiff } };
  }

  /**
   * Times one run of ours beside odiff's server mode, with one server or with one for each core,
   * whichever is faster. A server always writes the diff picture of a changed pair, so ours does too.
   */
  async besideServers(work: string, { name, changed }: Folders): Promise<Row> {
    const expectChanged = ({ seconds, output }: Timed): number => {
      if (new RegExp(`\\b${changed} changed\\b`).test(output)) return seconds;
      throw new Error(`Expected ${changed} changed pairs in ${name}, but got:\n${output}`);
    };
    const servers = (count: number) => async (): Promise<number> => {
      const args = ["odiff-servers.cjs", packageFolder("odiff-bin"), this.#odiff, name, `${count}`];
      return expectChanged(await timed(process.execPath, args, { cwd: this.#cwd }));
    };
    const args = [`${name}/a`, `${name}/b`, "--diff", `${name}/ours`];
    const cores = availableParallelism();
    const { ours, one, several } = await medians(this.#rounds, {
      ours: async () => expectChanged(await this.#run([], args)),
      one: servers(1),
      several: servers(cores),
    });
    const peer =
      one <= several
        ? { name: "one odiff server", value: one }
        : { name: `${cores} odiff servers`, value: several };
    return { work, unit: "s", ours, peer };
  }

  async seconds(args: string[], status = 1): Promise<number> {
    const ours = async (): Promise<number> => (await this.#run([], args, status)).seconds;
    return (await medians(this.#rounds, { ours })).ours;
  }

  async megabytes(args: string[]): Promise<number> {
    const { output } = await this.#run(["--require", "./peak.cjs"], args);
    return (Number(/peak (\d+)/.exec(output)?.[1]) * 1024) / 1e6;
  }

  #run(options: string[], args: string[], status = 1): ReturnType<typeof timed> {
    const line = [...options, "node_modules/.bin/image-diff", ...args];
    return timed(process.execPath, line, { cwd: this.#cwd, statuses: [status] });
  }
}

export async function run(context: Context): Promise<Row[]> {
  const differs = new Differs(context);
  await differs.install();
  const [width, height, count] = context.quick ? [640, 360, 10] : [3840, 2160, 200];
  const size = `${width}x${height}`;
  const shot = await differs.writePair("shot", { width, height });
  const photo = await differs.writePair("photo", { width, height, photograph: true });
  const large = await differs.writePair("large", { width: width * 2, height: height * 2 });
  const few = await differs.writeFolders("few", count, 10);
  const allChanged = await differs.writeFolders("changed", count, 1);
  await differs.writeFolders("many", count * 5, 10);
  const drawn = [...shot, "--diff", "diff.png"];
  const reported = (name: string): string[] => [
    `${name}/a`,
    `${name}/b`,
    "--report",
    "report.html",
  ];
  const onePair = { name: "one changed pair", value: await differs.seconds(shot) };

  return [
    await differs.besideBinary(`A ${size} pair of screenshots`, shot, shot),
    await differs.besideBinary("The same, with a diff picture", drawn, [...shot, "diff.png"]),
    await differs.besideBinary(`A ${size} pair of photographs`, photo, photo),
    await differs.besideServers(
      `${count} pairs of 800x600, a tenth changed, the rest re-encoded`,
      few,
    ),
    await differs.besideServers(`${count} pairs of 800x600, all changed`, allChanged),
    {
      work: "Peak memory: screenshots, with a diff picture",
      unit: "MB",
      ours: await differs.megabytes(drawn),
    },
    {
      work: "Peak memory: photographs, with a diff picture",
      unit: "MB",
      ours: await differs.megabytes([...photo, "--diff", "diff.png"]),
    },
    {
      work: "Identical files",
      unit: "s",
      ours: await differs.seconds([shot[0]!, shot[0]!], 0),
      peer: onePair,
    },
    {
      work: "Four times the pixels",
      unit: "s",
      ours: await differs.seconds(large),
      peer: onePair,
    },
    {
      work: `Peak memory: ${count * 5} pairs, with a report`,
      unit: "MB",
      ours: await differs.megabytes(reported("many")),
      peer: { name: `${count} pairs`, value: await differs.megabytes(reported("few")) },
    },
  ];
}
