import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { integrity, temporaryFolder, writeFiles, type Files } from "../harness/files.ts";

export interface Manifest {
  name: string;
  version: string;
  [field: string]: unknown;
}

/** Packs a package that no pnpm store has seen. */
export function pack(manifest: Manifest, files: Files): Buffer {
  const folder = temporaryFolder();
  const unseen = { "package.json": JSON.stringify(manifest), unseen: crypto.randomUUID() };
  writeFiles(`${folder}/package`, { ...files, ...unseen });
  return execFileSync("tar", ["-cz", "package"], { cwd: folder });
}

/** An npm registry on loopback that answers only requests with its token. */
export class PrivateRegistry {
  readonly token = "made-up";
  /** The host and the port. */
  address = "";
  /** The names of the packages that it pretends not to have. */
  readonly lacking = new Set<string>();
  readonly #published: { manifest: Manifest; bytes: Buffer }[] = [];

  readonly #server = createServer((request, response) => {
    const [name = "", file] = decodeURIComponent(request.url ?? "")
      .slice(1)
      .split("/-/");
    const versions = this.#published.filter(({ manifest }) => manifest.name === name);
    if (request.headers.authorization !== `Bearer ${this.token}`) response.writeHead(401).end();
    else if (versions.length === 0 || this.lacking.has(name)) response.writeHead(404).end();
    else if (file === undefined) response.end(JSON.stringify(this.#metadata(name)));
    else
      response.end(
        versions.find((version) => file.endsWith(`-${version.manifest.version}.tgz`))?.bytes,
      );
  });

  publish(manifest: Manifest, files: Files): void {
    this.#published.push({ manifest, bytes: pack(manifest, files) });
  }

  async listen(): Promise<void> {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    this.address = `127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  close(): void {
    this.#server.close().closeAllConnections();
  }

  #metadata(name: string): object {
    const versions: Record<string, object> = {};
    const time: Record<string, string> = { modified: "2020-01-01T00:00:00.000Z" };
    for (const { manifest, bytes } of this.#published.filter(
      (version) => version.manifest.name === name,
    )) {
      const { version } = manifest;
      const tarball = `http://${this.address}/${name}/-/${name.split("/").at(-1)}-${version}.tgz`;
      versions[version] = { ...manifest, dist: { tarball, integrity: integrity(bytes) } };
      time[version] = "2020-01-01T00:00:00.000Z";
    }
    return { name, versions, time, "dist-tags": { latest: Object.keys(versions).at(-1) } };
  }
}
