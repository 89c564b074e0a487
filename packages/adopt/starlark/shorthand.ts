// In a package that calls workspace_package, a script macro without `script` runs the script that has
// the target's name, and sees the package's usual inputs. This leaves out what the macro then assumes.
import { isDeepStrictEqual } from "node:util";
import type { Target } from "./target.ts";

/** The target that each macro assumes in `deps`: in a package, and at the root. */
const INPUTS: Partial<Record<Target["macro"], [string, string]>> = {
  package_script: [":build_inputs", ":workspace"],
  package_script_binary: [":inputs", ":inputs"],
  package_script_test: [":inputs", ":workspace"],
};

function without(list: unknown, entry: string): string[] {
  return Array.isArray(list) ? (list as string[]).filter((other) => other !== entry) : [];
}

export function shorthand(target: Target, isRoot: boolean): Target {
  const { macro, name } = target;
  const { script, package: shipped, ...attrs } = target.attrs;
  if (macro === "package_deploy" && shipped === ":pkg")
    return { ...target, attrs: { ...attrs, tags: without(attrs.tags, "manual") } };
  if (
    macro === "tsc_test" &&
    isDeepStrictEqual([attrs.deps, attrs.types], [[":own_files"], [":task_deps"]])
  )
    return { ...target, attrs: { ...attrs, deps: undefined, types: undefined } };
  const inputs = INPUTS[macro]?.[Number(isRoot)];
  if (!inputs || script !== name || !Array.isArray(attrs.deps) || !attrs.deps.includes(inputs))
    return target;
  attrs.deps = without(attrs.deps, inputs);
  if (macro === "package_script_binary") {
    attrs.deps = without(attrs.deps, ":pkg");
    attrs.tags = without(attrs.tags, "manual");
  }
  if (macro === "package_script") delete attrs.visibility;
  if (attrs.timeout === "short") delete attrs.timeout;
  return { ...target, attrs };
}
