// Reads macros and tag classes from Starlark as Buildifier lays it out. Stardoc would do this, but it
// comes from the Bazel Central Registry, which not every contributor reaches.

/** Gives the text of a file by its path in the module. */
export type Read = (path: string) => string;

export interface Parameter {
  name: string;
  /** Starlark, or undefined where the parameter is required. */
  fallback: string | undefined;
  doc: string;
}

export interface Definition {
  name: string;
  /** Markdown. */
  doc: string;
  parameters: Parameter[];
}

/** The docstring at the top of a file. */
export function fileDoc(source: string): string {
  return /^"""([^]*?)"""/.exec(source)?.[1]?.trim() ?? "";
}

/** The public macros of a .bzl file, those that it only passes on included. */
export function macrosOf(read: Read, path: string): Definition[] {
  const source = read(path);
  return [...source.matchAll(/^def ([a-z]\w*)\(|^([a-z]\w*) = (\w+)$/gm)].map(
    ([, defined, name = "", alias = ""]) => {
      if (defined !== undefined) return macro(source, defined, path);
      const origin = loadedFrom(source, alias, path);
      return { ...macro(read(origin.path), origin.name, origin.path), name };
    },
  );
}

/** The tags of the module extension in a .bzl file. */
export function tagsOf(read: Read, path: string): Definition[] {
  const source = read(path);
  return [...source.matchAll(/^ +"(\w+)": (\w+_tag),$/gm)].map(([, name = "", symbol = ""]) => {
    const origin = loadedFrom(source, symbol, path);
    const body =
      need(`^${origin.name} = tag_class\\(([^]*?)^\\)`, read(origin.path), origin.path)[1] ?? "";
    const variable = /attrs = (\w+),/.exec(body)?.[1];
    const named =
      variable && need(`^${variable} = \\{([^]*?^\\}.*)`, read(origin.path), origin.path)[1];
    const [head = "", ...attributes] = (body + (named ?? "")).split(/^ +(?="\w+": attr\.)/m);
    const parameters = attributes.map((attribute) => ({
      name: /\w+/.exec(attribute)?.[0] ?? "",
      fallback: attribute.includes("mandatory = True")
        ? undefined
        : (/default = ([^_,)][^,)]*)/.exec(attribute)?.[1] ?? "None"),
      doc: docArgument(attribute),
    }));
    const configs = named?.includes("CONFIGURABLE") ? configAttributes(read) : [];
    return { name, doc: docArgument(head), parameters: [...parameters, ...configs] };
  });
}

/** The attributes that `tsmono.checks` has for each checker of the registry that takes a config. */
function configAttributes(read: Read): Parameter[] {
  const entries = read("tools/lint/private/registry.bzl").matchAll(/^ +"(\w+)": (".*"),$/gm);
  return [...entries].map(([, name = "", doc = ""]) => ({
    name: `${name}_config`,
    fallback: "None",
    doc: JSON.parse(doc) as string,
  }));
}

function macro(source: string, name: string, path: string): Definition {
  const [, signature = "", docstring = ""] = need(
    `^def ${name}\\(([^]*?)\\):\\n(?:    """([^]*?)""")?`,
    source,
    path,
  );
  const [doc = "", ...sections] = docstring.replace(/^ {4}/gm, "").split(/^(?=Args:|Returns:)/m);
  const section = (title: string): string =>
    sections.find((one) => one.startsWith(title))?.slice(title.length) ?? "";
  const docs = [...section("Args:").matchAll(/^ {4}([\w*]+): (.*(?:\n {8}.*)*)/gm)];
  const parameters = signature.split(/,\s+(?=[\w*]+(?: =|,|$))/).map((parameter): Parameter => {
    const [key = "", fallback] = parameter.trim().split(" = ");
    return { name: key, fallback, doc: oneLine(docs.find((match) => match[1] === key)?.[2] ?? "") };
  });
  const returns = oneLine(section("Returns:"));
  return { name, doc: doc.trim() + (returns && `\n\nReturns: ${returns}`), parameters };
}

function loadedFrom(source: string, symbol: string, path: string): { path: string; name: string } {
  const [, label = "", name = symbol] = need(
    `^load\\(\\s*"//([^"]+)",[^)]*?(?:\\b${symbol} = "(\\w+)"|"${symbol}")`,
    source,
    path,
  );
  return { path: label.replace(":", "/"), name };
}

function docArgument(call: string): string {
  return JSON.parse(/\bdoc = ("(?:\\.|[^"])*")/.exec(call)?.[1] ?? '""') as string;
}

function need(pattern: string, source: string, path: string): RegExpExecArray {
  const match = new RegExp(pattern, "m").exec(source);
  if (match === null) throw new Error(`${path} has nothing like /${pattern}/.`);
  return match;
}

function oneLine(text: string): string {
  return text.trim().replace(/\s+/g, " ");
}
