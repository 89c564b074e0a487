// A real remote cache and executor on loopback: BuildBox, from Debian testing. One server stores
// the files and results, and several more run the actions.
import * as fs from "node:fs";
import { join } from "node:path";
import { debianTools } from "../harness/debian.ts";
import { start, until, type Running } from "../harness/process.ts";
import { Relay } from "./relay.ts";
import { storeSubfolders } from "./subfolders.ts";

export const RUNNERS = 4;

export interface BuildBox {
  /** For --remote_cache and --remote_executor. */
  url: string;
  /** The largest number of runners that have been busy at one time. */
  mostBusyRunners(): number;
  /** Lets BuildBox serve the folders that local builds have uploaded so far. */
  storeSubfolders(): void;
  stop(): Promise<void>;
}

interface Server {
  socket: string;
  cache: string;
  running: Running;
}

async function startServer(program: string, prefix: string, args: string[]): Promise<Server> {
  const [socket, cache] = [`${prefix}.socket`, `${prefix}.cache`];
  const running = start(program, [`--bind=unix:${socket}`, "--reserved=100M", ...args, cache], {
    env: { PATH: "/usr/bin:/bin" },
  });
  await until(() => fs.existsSync(socket) || running.child.exitCode !== null);
  if (running.child.exitCode !== null) throw new Error(running.output());
  return { socket, cache, running };
}

async function stopServer({ running, cache }: Server): Promise<void> {
  await running.interrupt("SIGKILL");
  await start("rm", ["-rf", cache], {}).finished;
}

export async function startBuildBox(): Promise<BuildBox> {
  const tools = await debianTools();
  const program = join(tools, "buildbox-casd");

  // The path of TEST_TMPDIR is too long for a socket.
  const folder = fs.mkdtempSync("/tmp/buildbox-");
  const storage = await startServer(program, join(folder, "storage"), []);
  const runnerArgs = [
    `--cas-remote=unix:${storage.socket}`,
    `--ac-remote=unix:${storage.socket}`,
    `--buildbox-run=${tools}/buildbox-run-hosttools`,
    // With more jobs, a server forks for one while it copies the programs of another. The child then
    // holds the copy open for writing, and running that program fails with "Text file busy".
    "--jobs=1",
  ];
  const runners = await Promise.all(
    Array.from({ length: RUNNERS }, (_, index) =>
      startServer(program, join(folder, `runner-${index}`), runnerArgs),
    ),
  );

  const relay = new Relay(
    storage.socket,
    runners.map(({ socket }) => socket),
  );
  return {
    url: await relay.listen(),
    mostBusyRunners: () => relay.mostBusyRunners,
    storeSubfolders: () => storeSubfolders(storage.cache),
    async stop() {
      relay.close();
      await Promise.all([...runners, storage].map(stopServer));
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
}
