// This function is sent to the browser as text, so it can use nothing else from this module.
import type { Reference } from "../files.ts";
import type { Directive, Included } from "../includes.ts";
import type { BuiltIn, Context, Internals, List, Located } from "./internals.ts";
import type { Line } from "../lines.ts";
import type { Failure } from "./page.ts";

export type Question = { include: Directive } | { json: Reference } | { exists: Reference };

export interface Input {
  lines: Line[];
  defines: Record<string, string>;
  /** The diagram's file. */
  file: string;
}

/**
 * Runs PlantUML's preprocessor, and asks for each file when it is needed. What a library or a
 * theme writes, or gets wrong, is attributed to the user's line that called it.
 */
export async function preprocess(
  { lines, defines, file }: Input,
  release: string,
): Promise<Line[] | Failure> {
  const { execute, executeLine, addFunction, toJava, toJs, stringValue } = engine;
  const isUserLine = (line: Located): boolean => !bridge.placeOf(line).file.startsWith("<");
  const textOf = (value: object): string => toJs(engine.valueText(value));
  const ask = (question: Question): unknown => bridge.ask(question);
  const lastUserLine = ({ executed }: Context): Located | undefined => {
    for (let index = executed.listSize() - 1; index >= 0; index--) {
      if (isUserLine(executed.itemAt(index))) return executed.itemAt(index);
    }
    return undefined;
  };
  const refer = (context: Context, line: Located, target: string): Reference => ({
    target,
    from: bridge.placeOf(line).file,
    place: bridge.placeOf(isUserLine(line) ? line : (lastUserLine(context) ?? line)),
  });

  const chain = [file];
  const follow: Internals["executeLine"] = (context, memory, line, kind, special) => {
    const text = toJs(line.text);
    // An option acts on the drawing, so it is passed on.
    if (/^\s*!option\b/.test(text)) engine.add(context.results, line);
    const [, name, rest = ""] =
      /^\s*!(include(?:url|_once|_many|sub|def)?|import|theme)\b(.*)/s.exec(text) ?? [];
    if (name !== undefined) {
      const written = engine.newLine(toJava(rest), line.location);
      const target = toJs(engine.substitute(context, memory, written)).trim();
      const include = { ...refer(context, line, target), name, chain };
      const included = ask({ include }) as Included | null;
      if (included) {
        chain.push(included.key);
        execute(context, memory, bridge.toList(included.lines), null, 0);
        chain.pop();
        return null;
      }
      bridge.load("themes.js");
    }
    return executeLine(context, memory, line, kind, special);
  };

  const name = file.replace(/.*\//, "");
  const builtIns: Record<string, BuiltIn["evaluate"]> = {
    "%version": () => stringValue(toJava(release)),
    "%dirpath": () => stringValue(toJava(".")),
    "%filename": () => stringValue(toJava(name)),
    "%filename_no_extension": () => stringValue(toJava(name.replace(/\.[^.]*$/, ""))),
    "%file_exists": (context, _, line, values) =>
      engine.booleanValue(Number(ask({ exists: refer(context, line, textOf(values.itemAt(0))) }))),
    "%load_json"(context, _, line, values) {
      const json = refer(context, line, textOf(values.itemAt(0)));
      const text =
        values.listSize() > 1 && !/^</.test(json.target) && !ask({ exists: json })
          ? textOf(values.itemAt(1))
          : (ask({ json }) as string);
      return engine.jsonValue(engine.parseJson(toJava(text)));
    },
  };

  /** How deeply the lines being executed are nested, through calls and includes. */
  let depth = 0;
  const run = (context: Context, memory: object): Line[] | Failure => {
    const toLine = (line: Located): Line => ({ text: toJs(line.text), ...bridge.placeOf(line) });
    try {
      for (const [name, value] of Object.entries(defines)) {
        engine.putVariable(memory, toJava(name), stringValue(toJava(value)), null, null);
      }
      execute(context, memory, bridge.toList(lines), null, 0);
    } catch (error) {
      const { failure, failedLine } = engine.caught(error);
      const line = failedLine && isUserLine(failedLine) ? failedLine : lastUserLine(context);
      const message = failure ? toJs(failure) : String(error);
      // The engine reports a full stack as a fatal error, like any other that it did not foresee.
      const kind = depth > 50 && /^(Fatal|RangeError)/.test(message) ? "recursion" : "syntax";
      return { kind, message, line: line && toLine(line) };
    }
    engine.breakLines(context.results);
    return bridge.toArray(context.results).map(toLine);
  };

  let result: Line[] | Failure | undefined;
  const stopped = await bridge.render([], {
    addFunction(set, builtIn) {
      const replacement = builtIns[toJs(builtIn.signature().functionName)];
      if (replacement) builtIn.evaluate = replacement;
      addFunction(set, builtIn);
    },
    execute(context, memory) {
      engine.execute = execute;
      result = run(context, memory);
      throw new Error("There is nothing to draw yet");
    },
    executeLine(context, memory, line, kind, special) {
      const results: List<Located> = context.results;
      const before = results.listSize();
      depth++;
      const value = follow(context, memory, line, kind, special);
      depth--;
      if (results.listSize() === before || !isUserLine(line)) return value;
      for (let index = before; index < results.listSize(); index++) {
        const written = results.itemAt(index);
        if (!isUserLine(written))
          results.items.data[index] = engine.newLine(written.text, line.location);
      }
      return value;
    },
  });
  return result ?? (stopped as Failure);
}
