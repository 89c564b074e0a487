/** What the page shows. */
export interface State {
  title: string;
  status: "ready" | "building" | "failed" | "empty" | "stopped";
  pictures: { name: string; url: string }[];
}

/** This function is sent to the browser as text, so it can use nothing else from this module. */
function follow(): void {
  const words: Record<State["status"], string> = {
    ready: "Up to date",
    building: "Building…",
    failed: "The build failed, so this is the last good picture. The terminal says why.",
    empty: "There is no picture. If you have changed the target's format, start ibazel again.",
    stopped: "The preview has stopped.",
  };
  const main = document.querySelector("main")!;
  const setStatus = (status: State["status"]): void => {
    document.body.className = status;
    document.querySelector("output")!.textContent = words[status];
  };
  const figureFor = (name: string): HTMLElement => {
    const figure = document.createElement("figure");
    const picture = document.createElement(name.endsWith(".pdf") ? "iframe" : "img");
    picture.title = figure.dataset.name = name;
    figure.appendChild(document.createElement("figcaption")).textContent = name;
    figure.appendChild(picture);
    return figure;
  };

  const events = new EventSource("/events");
  events.onerror = (): void => setStatus("stopped");
  events.onmessage = ({ data }: MessageEvent<string>): void => {
    const { title, status, pictures } = JSON.parse(data) as State;
    document.title = document.querySelector("h1")!.textContent = title;
    setStatus(status);
    // Figures stay where they are, so that nothing flickers and the page keeps its scroll.
    const shown = Array.from(main.querySelectorAll("figure"), ({ dataset }) => dataset.name);
    const names = pictures.map(({ name }) => name);
    if (shown.join("\n") !== names.join("\n")) main.replaceChildren(...names.map(figureFor));
    main.querySelectorAll("img, iframe").forEach((element, index) => {
      const { url } = pictures[index]!;
      if (element.getAttribute("src") !== url) element.setAttribute("src", url);
    });
  };
}

export const PAGE = `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,">
<style>
  :root { color-scheme: light dark; font: 14px/1.4 system-ui, sans-serif }
  body { margin: 0; background: light-dark(#eef0f3, #1c1e22); --status: #2da44e }
  .building { --status: #d4a72c }
  .failed, .empty { --status: #e5484d }
  .stopped { --status: gray }
  header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0 1.5em;
    padding: .7em 1.5em; background: Canvas; border-bottom: 3px solid var(--status) }
  h1 { margin: 0; font-size: inherit }
  figure { margin: 1.5em; text-align: center }
  figcaption { margin-bottom: .5em }
  figure:only-child figcaption { display: none }
  img { max-width: 100%; box-shadow: 0 1px 4px #0004;
    background: repeating-conic-gradient(#fff 0 25%, #eee 0 50%) 0 0 / 16px 16px }
  iframe { width: 100%; height: 85vh; border: 0 }
  .failed main, .stopped main { opacity: .4 }
</style>
<header><h1></h1><output></output></header>
<main></main>
<script>(${follow.toString()})()</script>`;
