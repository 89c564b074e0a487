// The process behind `scanDocuments`. It reads a request from standard input, and prints JSON.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { findDiagrams, type ScannedDocument, type ScanRequest } from "./index.ts";

const { root, names, documents } = (await json(process.stdin)) as ScanRequest;
const known = new Set(names);

async function scan(document: string): Promise<ScannedDocument> {
  const read = new Set<string>();
  const text = (name: string): string => {
    read.add(name);
    // Without its zero bytes and its byte-order mark, a UTF-16 file can be searched too.
    return readFileSync(join(root, name), "utf8")
      .replace(/^[\uFEFF\uFFFD]+|\0/g, "")
      .replace(/\r\n?/g, "\n");
  };
  const files = { names: () => names, has: (name: string) => known.has(name), text };
  const diagrams = await findDiagrams(document, files);
  read.delete(document);
  return { diagrams, inputs: [...read] };
}

const scanned: [string, ScannedDocument][] = [];
for (const document of documents) scanned.push([document, await scan(document)]);
process.stdout.write(JSON.stringify(scanned));
