import { posix } from "node:path";
import type { Files } from "./document.ts";

const RESOURCE_ID =
  /^(?:[^@:$]+@)?(?:(?:(?<component>[^@:$]+):)?(?<module>[^@:$]*):)?(?<family>attachment|example|page|partial)\$\/?(?<path>.+)$/;

/**
 * The file that an AsciiDoc document means by `target`, if it is among `files`. The target is a path
 * from the document's folder, or one of Antora's resource IDs, such as `shop:orders:partial$flow.puml`.
 */
export function resolveTarget(target: string, document: string, files: Files): string | undefined {
  const { component, module, family, path = target } = RESOURCE_ID.exec(target)?.groups ?? {};
  let folder = posix.dirname(document);
  if (family !== undefined) {
    const [, ownRoot = "", ownModule = ""] =
      /^(.*\/|)modules\/([^/]+)\/(?:pages|partials|examples)\//.exec(document) ?? [];
    const root = component === undefined ? ownRoot : rootOf(component, files);
    if (root === undefined) return undefined;
    folder = posix.join(root, "modules", module || (component ? "ROOT" : ownModule), `${family}s`);
  }
  const file = posix.join(folder, path);
  return files.has(file) ? file : undefined;
}

/** The folder whose antora.yml gives a component its name. */
function rootOf(component: string, files: Files): string | undefined {
  const nameIn = (file: string): string | undefined =>
    /^name:\s*["']?([^\s"']+)/m.exec(files.text(file))?.[1];
  const descriptor = files
    .names()
    .find((file) => posix.basename(file) === "antora.yml" && nameIn(file) === component);
  return descriptor && posix.dirname(descriptor);
}
