import { dirname } from "node:path";

/** A failure whose message is for the user, so it is printed without a stack trace. */
export class InstallError extends Error {}

/** Runs a program of the installer, and prints the message of an InstallError. */
export async function reportFailure(program: () => Promise<void>): Promise<void> {
  try {
    await program();
  } catch (error) {
    if (!(error instanceof InstallError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}

/** Runs a program of the installer, and prints its result as JSON for Starlark to read. */
export function printResult(program: () => unknown): Promise<void> {
  return reportFailure(async () => console.log(JSON.stringify(await program())));
}

/** pnpm's output, followed by what it means for the user of a lockfile and how to fix it. */
export function explainInstallFailure(output: string, lockfile: string): string {
  const folder = dirname(lockfile);
  const remedies: [RegExp, string][] = [
    [
      /OUTDATED_LOCKFILE|LOCKFILE_CONFIG_MISMATCH|LOCKFILE_MISSING_DEPENDENCY/,
      `${lockfile} is stale: it does not match package.json or the pnpm settings. ` +
        `Run \`pnpm install --lockfile-only\` in ${folder}.`,
    ],
    [
      /TARBALL_INTEGRITY|EINTEGRITY/,
      `A package does not have the integrity hash that ${lockfile} records, so it was refused. ` +
        "Restore the lockfile from version control, or find out why the registry serves other bytes.",
    ],
    [
      /FETCH_40[13]/,
      "The npm registry refused the request. Check the credentials in your .npmrc with `npm whoami`.",
    ],
    [
      /ECONNREFUSED|ECONNRESET|ENOTFOUND|EAI_AGAIN|ETIMEDOUT|ENETUNREACH|FETCH_5\d\d|SOCKET_TIMEOUT/,
      "The npm registry cannot be reached. Check `npm config get registry` and `npm ping`, " +
        "then run the same Bazel command again.",
    ],
    [
      /MINIMUM_RELEASE_AGE|TRUST_DOWNGRADE|LOCKFILE_RESOLUTION_VERIFICATION/,
      "pnpm checks the lockfile against `minimumReleaseAge` and `trustPolicy`, and refused it. " +
        `Run \`pnpm install --frozen-lockfile\` in ${folder} to see this outside Bazel.`,
    ],
  ];
  const remedy =
    remedies.find(([pattern]) => pattern.test(output))?.[1] ??
    `Run \`pnpm install --frozen-lockfile --ignore-scripts\` in ${folder} to see this outside Bazel.`;
  const report = output.split("\n").filter((line) => !/^(Progress:|\++$|\s*$)/.test(line));
  return [...report.slice(-20), "", remedy].join("\n");
}
