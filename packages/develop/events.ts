interface FileSet {
  files?: { name: string; pathPrefix?: string[] }[];
  fileSets?: { id: string }[];
}

interface BuildEvent {
  id: { namedSet?: { id: string } };
  namedSetOfFiles?: FileSet;
  completed?: { success?: boolean; outputGroup?: FileSet[] };
}

/**
 * Finds the lists of outputs in Bazel's build events, and returns their paths relative to the execution
 * root. A target that failed is skipped, since its outputs may be old or missing.
 */
export function builtLists(events: string): Set<string> {
  const sets = new Map<string, FileSet>();
  const reached = new Set<FileSet>();
  for (const line of events.split("\n").filter(Boolean)) {
    const { id, namedSetOfFiles, completed } = JSON.parse(line) as BuildEvent;
    if (id.namedSet) sets.set(id.namedSet.id, namedSetOfFiles ?? {});
    if (completed?.success) for (const group of completed.outputGroup ?? []) reached.add(group);
  }
  for (const set of reached)
    for (const { id } of set.fileSets ?? []) reached.add(sets.get(id) ?? {});
  return new Set(
    [...reached]
      .flatMap(({ files = [] }) => files)
      .filter(({ name }) => name.endsWith(".build-outputs"))
      .map(({ name, pathPrefix = [] }) => [...pathPrefix, name].join("/")),
  );
}
