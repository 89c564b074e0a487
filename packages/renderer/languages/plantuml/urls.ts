import { posix } from "node:path";
import type { Stdlib } from "./stdlib.ts";

/**
 * The GitHub repositories that the standard library is built from, with the owners that they have
 * had, and the libraries to look in. An empty name means that the path starts with the library.
 */
const REPOSITORIES: [repository: RegExp, libraries: string[]][] = [
  [/^(plantuml-stdlib|ricardoniepel|adrianvlupu)\/c4-plantuml$/, ["c4"]],
  [/^(plantuml-stdlib|ricardoniepel)\/azure-plantuml$/, ["azure"]],
  [/^(plantuml-stdlib|ebbypeter)\/archimate-plantuml$/, ["archimate"]],
  [/^(plantuml-stdlib|aheil)\/eip-plantuml$/, ["eip"]],
  [/^(plantuml-stdlib|michiel)\/plantuml-kubernetes-sprites$/, ["kubernetes"]],
  [/^(plantuml-stdlib|rabelenda)\/gilbarbara-plantuml-sprites$/, ["logos"]],
  [/^(plantuml-stdlib|rabelenda)\/cicon-plantuml-sprites$/, ["cloudinsight"]],
  [/^awslabs\/aws-icons-for-plantuml$/, ["awslib20", "awslib14", "awslib10"]],
  [/^milo-minderbinder\/aws-plantuml$/, ["aws"]],
  [/^cloudogu\/plantuml-cloudogu-sprites$/, ["cloudogu"]],
  [/^crashedmind\/plantuml-elastic-icons$/, ["elastic"]],
  [/^crashedmind\/plantuml-icons-gcp$/, ["gcp"]],
  [/^crashedmind\/plantuml-opensecurityarchitecture-icons$/, ["osa"]],
  [/^crashedmind\/plantuml-opensecurityarchitecture2-icons$/, ["osa2"]],
  [/^dcasati\/kubernetes-plantuml$/, ["k8s"]],
  [/^james-gadrow-kr\/classy-c4$/, ["classy-c4"]],
  [/^james-gadrow-kr\/classy-plantuml$/, ["classy"]],
  [/^johthor\/domainstory-plantuml$/, ["domainstory"]],
  [/^rocher\/adaml$/, ["adaml"]],
  [/^roemer\/plantuml-office$/, ["office"]],
  [/^tupadr3\/plantuml-icon-font-sprites$/, ["tupadr3"]],
  [/^xreyrobert\/ibm-icons-for-plantuml$/, ["ibm"]],
  [/^plantuml\/plantuml-stdlib$/, [""]],
];

/** The forms of a URL of a raw file on GitHub. Each captures the repository, then the ref and path. */
const RAW_URLS = [
  /^https?:\/\/raw\.github(?:usercontent)?\.com\/([^/]+\/[^/]+)\/(.*)/,
  /^https?:\/\/(?:www\.)?github\.com\/([^/]+\/[^/]+)\/raw\/(.*)/,
  /^https?:\/\/cdn\.jsdelivr\.net\/gh\/([^/]+\/[^/@]+)@?(.*)/,
];

export function isUrl(target: string): boolean {
  return /^[a-z][a-z+.-]+:\/\//i.test(target);
}

/** The name of the file that the `urls` attribute maps a URL to. The longest prefix wins. */
export function mapUrl(url: string, urls: [string, string][]): string | undefined {
  const [match] = urls
    .filter(([prefix]) => url.startsWith(prefix))
    .sort(([a], [b]) => b.length - a.length);
  if (!match) return undefined;
  const [prefix, folder] = match;
  return posix.join(folder, ".", decode(withoutQuery(url.slice(prefix.length))));
}

/** The path in the standard library of a well-known URL, whichever branch or tag the URL names. */
export function libraryPathOf(url: string, stdlib: Pick<Stdlib, "text">): string | undefined {
  const plain = decode(withoutQuery(url)).toLowerCase();
  const [, repository = "", rest = ""] =
    RAW_URLS.map((form) => form.exec(plain)).find(Boolean) ?? [];
  const libraries = REPOSITORIES.find(([pattern]) => pattern.test(repository))?.[1] ?? [];
  // The AWS icons come in three releases, whose names differ. A tag gets the oldest release that is at least as new.
  const release = Number(/(?:^|\/)v(\d+)\.\d+\//.exec(rest)?.[1] ?? Infinity);
  const newEnough = libraries.findLast((name) => Number(/^awslib(\d+)/.exec(name)?.[1]) >= release);
  // A ref may contain slashes, and a repository may keep the library in a folder such as `dist`.
  const segments = rest.replace(/\.[ip]uml$/, "").split("/");
  for (let start = 1; start < segments.length; start++) {
    for (const library of newEnough === undefined ? libraries : [newEnough, ...libraries]) {
      const path = posix.join(library, ...segments.slice(start));
      if (stdlib.text(path) !== undefined) return path;
    }
  }
  return undefined;
}

export function withoutQuery(url: string): string {
  return url.replace(/[?#].*/, "");
}

function decode(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
