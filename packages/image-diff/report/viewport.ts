import type { Box } from "../differ/image.ts";

/** The panes of one file in the report, which zoom and scroll as one. */
export interface Viewport {
  /** Lays the panes out again, as when the window or the mode has changed. */
  refresh(): void;
  fit(): void;
  /** Steps to the next power of two above or below. */
  zoom(direction: 1 | -1): void;
  pan(x: number, y: number): void;
  showNextRegion(): void;
}

/** Runs in the report. The page contains this function's text, so it may use nothing outside it. */
export function createViewport(section: HTMLElement, onZoom: (zoom: number) => void): Viewport {
  const [LEAST_ZOOM, MOST_ZOOM, MOST_FIT] = [1 / 64, 64, 8];
  const panes = [...section.querySelectorAll<HTMLElement>(".pane")];
  const images = [...section.querySelectorAll("img")];
  const regions = JSON.parse(section.dataset.regions ?? "[]") as Box[];
  let size = { width: 1, height: 1 };
  let centre = { x: 0, y: 0 };
  let scale = 1;
  let isFitted = true;
  let region = -1;
  /** The scroll position that `place` set. A scroll event at another position is the user's. */
  let placed = "";

  const shown = (): HTMLElement[] => panes.filter((pane) => pane.clientWidth > 0);
  const positionOf = (pane: HTMLElement): string => `${pane.scrollLeft},${pane.scrollTop}`;

  function place(): void {
    for (const pane of shown()) {
      pane.scrollLeft = centre.x * scale - pane.clientWidth / 2;
      pane.scrollTop = centre.y * scale - pane.clientHeight / 2;
      placed = positionOf(pane);
    }
  }

  function follow(pane: HTMLElement): void {
    if (pane.clientWidth === 0 || positionOf(pane) === placed) return;
    centre = {
      x: (pane.scrollLeft + pane.clientWidth / 2) / scale,
      y: (pane.scrollTop + pane.clientHeight / 2) / scale,
    };
    place();
  }

  function scaleToShow({ width, height }: typeof size, pane: HTMLElement): number {
    const most = Math.min((pane.offsetWidth - 2) / width, (pane.offsetHeight - 2) / height);
    return most > 1 ? Math.floor(most) : most;
  }

  function refresh(): void {
    const [pane] = shown();
    if (!pane) return;
    size = {
      width: Math.max(1, ...images.map((image) => image.naturalWidth)),
      height: Math.max(1, ...images.map((image) => image.naturalHeight)),
    };
    if (isFitted) {
      scale = Math.min(MOST_FIT, scaleToShow(size, pane));
      centre = { x: size.width / 2, y: size.height / 2 };
    }
    for (const image of images) {
      image.style.width = `${image.naturalWidth * scale}px`;
      image.style.imageRendering = scale > 1 ? "pixelated" : "auto";
      image.parentElement!.style.width = `${size.width * scale}px`;
      image.parentElement!.style.height = `${size.height * scale}px`;
    }
    place();
    onZoom(scale);
  }

  function zoomTo(wanted: number): void {
    isFitted = false;
    scale = Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, wanted));
    refresh();
  }

  for (const pane of panes) pane.addEventListener("scroll", () => follow(pane));
  for (const image of images) {
    image.addEventListener("load", refresh);
    image.loading = "eager";
  }

  return {
    refresh,
    fit(): void {
      isFitted = true;
      refresh();
    },
    zoom(direction): void {
      const level = direction * Math.log2(scale);
      zoomTo(2 ** (direction * (Math.floor(level + 0.01) + 1)));
    },
    pan(x, y): void {
      const [pane] = shown();
      pane?.scrollBy(x, y);
      if (pane) follow(pane);
    },
    showNextRegion(): void {
      const [pane] = shown();
      region = (region + 1) % regions.length;
      const box = regions[region];
      if (!box || !pane) return;
      centre = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      zoomTo(scaleToShow({ width: box.width * 1.2 + 32, height: box.height * 1.2 + 32 }, pane));
    },
  };
}
