import { expect, test } from "vitest";
import { globOf } from "./globs.ts";

/** Bazel's rules: `*` and `**` alone match hidden names, and `*.ts` does not. */
function matches(pattern, path) {
  const segment = (part) =>
    part === "**"
      ? "(?:[^/]+/)*"
      : `${part.startsWith("*.") ? "(?!\\.)" : ""}${part.replaceAll(".", "\\.").replaceAll("*", "[^/]*")}/`;
  return new RegExp(`^${pattern.split("/").map(segment).join("")}$`).test(`${path}/`);
}

test.each(["folder", "suffix", "either"])(
  "a glob by %s matches the chosen files and no other",
  (by) => {
    let seed = 7;
    const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
    const folders = [
      "",
      "",
      "src/",
      "src/a/",
      "src/__tests__/",
      "src/a/__tests__/",
      "test/",
      ".x/",
    ];
    const names = [
      "a.ts",
      "b.ts",
      "a.test.ts",
      "a.d.ts",
      ".hidden.ts",
      "LICENSE",
      "a.json",
      "a.test.ts.snap",
    ];
    for (let round = 0; round < 500; round++) {
      const files = [...new Set(Array.from({ length: 12 }, () => pick(folders) + pick(names)))];
      const chosen = files.filter(() => pick([true, true, false]));
      const { include, exclude } = globOf({ folder: "", files, excluded: [] }, chosen, by);
      const found = files.filter(
        (file) =>
          include.some((pattern) => matches(pattern, file)) &&
          !exclude.some((pattern) => matches(pattern, file)),
      );
      expect(found).toEqual(chosen);
    }
  },
);
