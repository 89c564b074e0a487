import type { createViewport, Viewport } from "./viewport.ts";

/** Runs in the report. The page contains this function's text, so it may use nothing outside it. */
export function startViewer(create: typeof createViewport): void {
  const [BLINK_MS, PAN_PIXELS, SPLIT_PERCENT] = [500, 60, 5];
  /** The modes, with the figures that each needs and what it says in the footer. */
  const MODES = {
    side: { needs: [], hint: "Drag or use the arrow keys to pan." },
    slider: { needs: [".expected", ".actual"], hint: "Drag or use the left and right keys." },
    blink: { needs: [".expected", ".actual"], hint: "b flips by hand; 3 blinks again." },
    diff: { needs: [".diff"], hint: "Drag or use the arrow keys to pan." },
  };
  type Mode = keyof typeof MODES;

  const { body, documentElement: root } = document;
  const sections = [...document.querySelectorAll("section")];
  const buttons = [...document.querySelectorAll<HTMLButtonElement>("[data-action]")];
  const split = document.querySelector<HTMLInputElement>("#split")!;
  const viewports: Viewport[] = [];
  let current = 0;
  let chosen: Mode = "side";
  let timer = 0;

  const links = sections.map((section, index) => {
    const link = document.createElement("button");
    link.dataset.status = section.dataset.status;
    link.append(...section.querySelector("h2")!.cloneNode(true).childNodes);
    link.addEventListener("click", () => select(index));
    document.querySelector("nav")!.append(link);
    return link;
  });

  const write = (selector: string, text: string): void => {
    document.querySelector(selector)!.textContent = text;
  };
  const offers = (mode: Mode): boolean =>
    MODES[mode].needs.every((figure) => sections[current]?.querySelector(figure));
  const flip = (): boolean => body.classList.toggle("flipped");
  const viewport = (): Viewport =>
    (viewports[current] ??= create(sections[current]!, (zoom) =>
      write("#zoom", `${Math.round(zoom * 100)}%`),
    ));

  function select(index: number): void {
    if (!sections[index]) return;
    current = index;
    sections.forEach((section, each) => (section.hidden = each !== index));
    links.forEach((link, each) => link.setAttribute("aria-current", String(each === index)));
    links[index]!.scrollIntoView({ block: "nearest" });
    show(chosen);
  }

  function show(wanted: Mode): void {
    chosen = wanted;
    const mode = offers(wanted) ? wanted : "side";
    body.dataset.mode = mode;
    for (const button of buttons.filter(({ dataset }) => dataset.action! in MODES)) {
      button.setAttribute("aria-pressed", String(button.dataset.action === mode));
      button.disabled = !offers(button.dataset.action as Mode);
    }
    write("#hint", MODES[mode].hint);
    write("#zoom", "");
    clearInterval(timer);
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    if (mode === "blink" && !isCalm) timer = window.setInterval(flip, BLINK_MS);
    viewport().refresh();
  }

  function splitAt(percent: number): void {
    split.valueAsNumber = percent;
    body.style.setProperty("--split", `${split.value}%`);
  }

  function sideways(direction: number): void {
    if (body.dataset.mode === "slider") splitAt(split.valueAsNumber + direction * SPLIT_PERCENT);
    else viewport().pan(direction * PAN_PIXELS, 0);
  }

  function switchTheme(): void {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    root.style.colorScheme = (root.style.colorScheme || system) === "dark" ? "light" : "dark";
  }

  const actions: Record<string, () => void> = {
    in: () => viewport().zoom(1),
    out: () => viewport().zoom(-1),
    fit: () => viewport().fit(),
    region: () => viewport().showNextRegion(),
    previous: () => select(current - 1),
    next: () => select(current + 1),
    theme: switchTheme,
  };
  const keys: Record<string, () => void> = {
    "=": actions.in!,
    ArrowLeft: () => sideways(-1),
    ArrowRight: () => sideways(1),
    ArrowUp: () => viewport().pan(0, -PAN_PIXELS),
    ArrowDown: () => viewport().pan(0, PAN_PIXELS),
    b: () => {
      clearInterval(timer);
      flip();
    },
  };
  if (sections.length === 0) return;

  for (const button of buttons) {
    const name = button.dataset.action!;
    button.addEventListener("click", actions[name] ?? ((): void => show(name as Mode)));
    keys[button.getAttribute("aria-keyshortcuts")!] = (): void => button.click();
  }
  addEventListener("keydown", (event) => {
    const action = keys[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
  for (const type of ["pointerdown", "pointermove"] as const) {
    addEventListener(type, ({ target, buttons: pressed, clientX, movementX, movementY }) => {
      const pane = (target as Element).closest(".canvas")?.parentElement;
      if (!pane || pressed !== 1) return;
      const { left, width } = pane.getBoundingClientRect();
      if (body.dataset.mode === "slider") splitAt(((clientX - left) / width) * 100);
      else viewport().pan(-movementX, -movementY);
    });
  }
  split.addEventListener("input", () => splitAt(split.valueAsNumber));
  addEventListener("resize", () => viewport().refresh());
  addEventListener("toggle", () => viewport().refresh(), true);
  body.classList.add("viewer");
  body.classList.toggle("single", sections.length === 1);
  select(0);
}
