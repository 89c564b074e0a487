// These functions are sent to the browser as text, so they can use nothing else from this module.

/** The part of Mermaid that we call. */
interface Mermaid {
  initialize(config: object): void;
  registerExternalDiagrams(diagrams: unknown[]): Promise<void>;
  registerLayoutLoaders(loaders: unknown): void;
  registerIconPacks(packs: { name: string; loader(): Promise<unknown> }[]): void;
  mermaidAPI: { getConfig(): Config };
  parse(text: string): Promise<unknown>;
  render(
    id: string,
    text: string,
    container: Element,
  ): Promise<{ svg: string; diagramType: string }>;
}

interface Config {
  theme?: string;
  themeVariables: { background?: string };
}

declare global {
  /** Builds one of the packed modules. */
  function loadModule(name: string): { default: unknown };
}

/**
 * Mermaid keeps counters, caches and settings in its modules, which would make a picture depend on
 * those drawn before it. So each picture gets modules built anew, from code that stays compiled.
 * Only the large libraries that remember nothing are built once.
 */
export async function setUpPage(): Promise<void> {
  type Factory = (module: object, exports: object, require: typeof loadModule) => void;
  const stateless = /^(@mermaid-js\/parser|chevrotain|d3|elkjs\/.*|katex)$/;
  const factories = new Map<string, Factory>();
  const built = new Map<string, { default: unknown }>();
  const compile = (name: string): Factory => {
    const request = new XMLHttpRequest();
    request.open("GET", `/lib/${name.replace(/\W/g, "_")}.js`, false);
    request.send();
    return (0, eval)(request.responseText) as Factory;
  };
  globalThis.loadModule = (name) => {
    if (built.has(name)) return built.get(name)!;
    if (!factories.has(name)) factories.set(name, compile(name));
    const module = { exports: { default: undefined } };
    factories.get(name)!(module, module.exports, loadModule);
    if (stateless.test(name)) built.set(name, module.exports);
    return module.exports;
  };
  // A listener on the window would keep every one of those Mermaids in memory.
  window.addEventListener = document.addEventListener = (): void => {};
  // Text is measured as it is laid out, so its fonts must be there beforehand.
  const fonts = Promise.all(Array.from(document.fonts, (font) => font.load()));
  loadModule("mermaid");
  await fonts;
}

export interface DrawRequest {
  text: string;
  config: object;
  /** The URL of each icon pack, by prefix. */
  iconPacks: [string, string][];
  /** The URL of the source's folder. */
  base: string;
  parseOnly: boolean;
}

/**
 * Draws a diagram into the page, or gives the message of its failure. An error that Mermaid only logs,
 * before it draws the rest, is a failure too.
 */
export async function drawDiagram(request: DrawRequest): Promise<string | undefined> {
  const messageOf = (error: unknown): string => {
    const { message, str } = Object(error) as { message?: string; str?: string };
    return message ?? str ?? String(error);
  };
  const logged: string[] = [];
  // Mermaid's logger starts each line with a time and a colour.
  const lineOf = (parts: unknown[]): string =>
    parts
      .slice(String(parts[0]).startsWith("%c") ? 2 : 0)
      .map(messageOf)
      .join(" ");
  console.error = (...parts: unknown[]): void => {
    const line = lineOf(parts);
    // A click that calls a missing function does not matter in a picture.
    if (!/^Function name: .* not found/.test(line)) logged.push(line);
  };
  console.warn = (...parts: unknown[]): void => {
    if (/^Layout algorithm .* is not registered/.test(String(parts[2]))) logged.push(lineOf(parts));
  };

  // Cytoscape, for one, leaves a style sheet behind.
  for (const element of document.head.querySelectorAll(":not(meta, base, link)")) element.remove();
  document.querySelector("base")!.href = request.base;
  const container = document.createElement("div");
  document.body.replaceChildren(container);
  const mermaid = loadModule("mermaid").default as Mermaid;
  try {
    if (/^\s*zenuml/m.test(request.text)) {
      await mermaid.registerExternalDiagrams([loadModule("zenuml").default]);
    }
    mermaid.registerLayoutLoaders(loadModule("tidy-tree").default);
    mermaid.registerIconPacks(
      request.iconPacks.map(([name, url]) => ({
        name,
        loader: async (): Promise<unknown> => (await fetch(url)).json(),
      })),
    );
    mermaid.initialize(request.config);
    if (request.parseOnly) {
      await mermaid.parse(request.text);
      return undefined;
    }
    const { svg, diagramType } = await mermaid.render("my-svg", request.text, container);
    if (/^(info|error|---)$/.test(diagramType)) logged.push(`Only a message: ${diagramType}`);
    container.innerHTML = svg;
    // A dark theme has light text, and counts on the page around the diagram to be dark.
    const config = mermaid.mermaidAPI.getConfig();
    const isDark = (settings: unknown): boolean =>
      /dark/.test((Object(settings) as Config).theme ?? "");
    const typeIsDark = Object.entries(config).some(
      ([key, settings]) =>
        diagramType.toLowerCase().startsWith(key.toLowerCase()) && isDark(settings),
    );
    // These types keep their dark text and lines in any theme.
    const ignoresTheme = /^(c4|treeView|zenuml)/.test(diagramType);
    if ((isDark(config) || typeIsDark) && !ignoresTheme) {
      const background = isDark(config) ? config.themeVariables.background : undefined;
      container.querySelector("svg")!.style.backgroundColor = background ?? "#333";
    }
  } catch (error) {
    return messageOf(error);
  }
  return logged[0];
}

/** The drawn diagram as a document that contains its images, and the tab's styles that it uses. A string is an error message. */
export async function exportDiagram(): Promise<{ svg: string } | string> {
  const svg = document.querySelector("svg")!;
  // The clock is stopped, so a Gantt chart's line for today would mark an arbitrary day.
  svg.querySelector(":scope > g.today")?.remove();

  for (const icon of svg.querySelectorAll("i[class*=' fa-']")) {
    if (getComputedStyle(icon, "::before").content.startsWith('"')) continue;
    return `Font Awesome icon not found: ${icon.classList[1]}`;
  }
  if (svg.querySelector("i[class], .katex")) {
    const rules = [...document.querySelector("link")!.sheet!.cssRules].filter(
      (rule) =>
        rule instanceof CSSStyleRule &&
        (rule.selectorText.includes(":root") ||
          svg.querySelector(rule.selectorText.replace(/::(before|after)/g, ""))),
    );
    const style = document.createElementNS(svg.namespaceURI, "style");
    style.textContent = rules.map((rule) => rule.cssText).join("\n");
    svg.querySelector("style")!.before(style);
  }

  for (const image of svg.querySelectorAll("img, image")) {
    const link = [...image.attributes].find(({ localName }) => /^(src|href)$/.test(localName));
    if (!link || link.value.startsWith("data:")) continue;
    try {
      const blob = await (await fetch(link.value)).blob();
      link.value = await new Promise<string>((resolve) => {
        const reader = new FileReader();
        reader.onload = (): void => resolve(reader.result as string);
        reader.readAsDataURL(blob);
      });
    } catch {
      return `Image not found: ${link.value}`;
    }
  }
  return { svg: new XMLSerializer().serializeToString(svg) };
}
