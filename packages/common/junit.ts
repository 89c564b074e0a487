export interface TestCase {
  name: string;
  /** The file that the case stands in, where that says more than the suite's name. */
  file?: string | undefined;
  seconds?: number;
  /** Why the case failed. Its first line is the summary. */
  failure?: string | undefined;
  /** Why the case could not be decided, such as bad input. Its first line is the summary. */
  error?: string | undefined;
  /** The kind of the failure or error. */
  type?: string;
  /** Why the case did not run. */
  skipped?: string | undefined;
}

/** One suite in the JUnit XML that Bazel reads from `XML_OUTPUT_FILE`. */
export function junitXml(suite: string, cases: readonly TestCase[]): string {
  const count = (key: keyof TestCase): number =>
    cases.filter((testCase) => testCase[key] !== undefined).length;
  const totals = `tests="${cases.length}" failures="${count("failure")}" errors="${count("error")}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite name="${escape(suite)}" ${totals} skipped="${count("skipped")}">`,
    ...cases.map(
      (testCase) => `    <testcase ${attributes(testCase, suite)}>${outcome(testCase)}</testcase>`,
    ),
    "  </testsuite>",
    "</testsuites>",
    "",
  ].join("\n");
}

function attributes({ name, file, seconds }: TestCase, suite: string): string {
  const time = seconds === undefined ? "" : ` time="${seconds.toFixed(3)}"`;
  return `name="${escape(name)}" classname="${escape(file ?? suite)}"${time}`;
}

function outcome({ failure, error, type, skipped }: TestCase): string {
  const [tag, text] = error === undefined ? ["failure", failure] : ["error", error];
  if (text !== undefined) {
    const kind = type === undefined ? "" : ` type="${escape(type)}"`;
    return `<${tag}${kind} message="${escape(text.split("\n", 1).join())}">${escape(text)}</${tag}>`;
  }
  return skipped === undefined ? "" : `<skipped message="${escape(skipped)}"/>`;
}

/** XML 1.0 has no way at all to write most control characters, so they become U+FFFD. */
function escape(text: string): string {
  return text
    .replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
