import type { Box } from "./image.ts";
import { DIFFERENT, type Mask } from "./mask.ts";

/** The bounding box of a cluster of changes. */
export interface Region extends Box {
  /** How many pixels of the cluster differ. */
  pixels: number;
}

const FIRST_CELL_SIZE = 16;
const MOST_REGIONS = 100;

/** A sparse grid of square cells, each with the bounds of the changes in it. */
type Grid = Map<number, Region>;
/** Keys leave a gap between rows, so that the ends of two rows are never neighbours. */
const ROW = 2 ** 26;
const NEIGHBOURS = [-ROW - 1, -ROW, -ROW + 1, -1, 1, ROW - 1, ROW, ROW + 1];

/**
 * Groups the different pixels that lie in touching cells. While that gives too many regions to
 * read, the cells double in size, so every pixel is always in exactly one region.
 */
export function findRegions(mask: Mask): Region[] {
  for (let grid = fillGrid(mask); ; grid = coarsen(grid)) {
    const regions = joinTouchingCells(grid);
    if (regions.length <= MOST_REGIONS) return regions;
  }
}

function fillGrid(mask: Mask): Grid {
  const grid: Grid = new Map();
  mask.forEach((row, y) => {
    if (!row) return;
    for (let x = row.indexOf(DIFFERENT); x !== -1;) {
      const column = Math.floor(x / FIRST_CELL_SIZE);
      const end = Math.min(row.length, (column + 1) * FIRST_CELL_SIZE);
      let last = x;
      let pixels = 0;
      for (let i = x; i < end; i++) {
        if (row[i] !== DIFFERENT) continue;
        last = i;
        pixels++;
      }
      const key = Math.floor(y / FIRST_CELL_SIZE) * ROW + column;
      add(grid, key, { x, y, width: last - x + 1, height: 1, pixels });
      x = row.indexOf(DIFFERENT, end);
    }
  });
  return grid;
}

function coarsen(grid: Grid): Grid {
  const coarse: Grid = new Map();
  for (const [key, cell] of grid) {
    add(coarse, Math.floor(key / ROW / 2) * ROW + ((key % ROW) >> 1), cell);
  }
  return coarse;
}

function joinTouchingCells(grid: Grid): Region[] {
  const regions: Region[] = [];
  const left = new Map(grid);
  for (const [first, cell] of left) {
    const region = { ...cell };
    left.delete(first);
    const reached = [first];
    for (const key of reached) {
      for (const step of NEIGHBOURS) {
        const neighbour = left.get(key + step);
        if (!neighbour) continue;
        grow(region, neighbour);
        left.delete(key + step);
        reached.push(key + step);
      }
    }
    regions.push(region);
  }
  return regions;
}

function add(grid: Grid, key: number, region: Region): void {
  const cell = grid.get(key);
  if (cell) grow(cell, region);
  else grid.set(key, region);
}

function grow(region: Region, other: Region): void {
  const right = Math.max(region.x + region.width, other.x + other.width);
  const bottom = Math.max(region.y + region.height, other.y + other.height);
  region.x = Math.min(region.x, other.x);
  region.y = Math.min(region.y, other.y);
  region.width = right - region.x;
  region.height = bottom - region.y;
  region.pixels += other.pixels;
}
