// Tells which install scripts pnpm may run.
import { splitVersion, type Project } from "../workspace/pnpm.ts";

/** The locked packages whose install scripts are allowed, each as `name` or `name@version`. */
export function allowedBuilds({ settings, installed }: Project): string[] {
  const { allowBuilds, onlyBuiltDependencies } = settings;
  const entries = allowBuilds
    ? Object.keys(allowBuilds).filter((key) => allowBuilds[key] === true)
    : [onlyBuiltDependencies ?? []].flat();
  return entries.filter((key) => installed.some(({ name }) => name === splitVersion(key).name));
}

/** Whether pnpm may run the install script of some locked package. The engine decides for each package. */
export function allowsInstallScripts(project: Project): boolean {
  const { settings, manifest, installed } = project;
  if (settings.ignoreScripts === true || installed.length === 0) return false;
  if (settings.dangerouslyAllowAllBuilds === true || settings.onlyBuiltDependenciesFile)
    return true;
  if (settings.allowBuilds ?? settings.onlyBuiltDependencies)
    return allowedBuilds(project).length > 0;
  // pnpm 9 runs every script unless it is told otherwise.
  return (
    "neverBuiltDependencies" in settings || String(manifest.packageManager).startsWith("pnpm@9.")
  );
}
