// The types of what names.ts makes available from inside PlantUML's browser build.
import type { BINDINGS } from "./names.ts";

interface JavaString {
  readonly isJavaString: never;
}

export interface List<T> {
  /** Only an ArrayList has these. */
  items: { data: T[] };
  listSize(): number;
  itemAt(index: number): T;
}

interface Location {
  description: JavaString;
  /** The line number. PlantUML counts from 0, but these locations are ours and count from 1. */
  position: number;
}

export interface Located {
  text: JavaString;
  location: Location;
}

export interface Context {
  results: List<Located>;
  executed: List<Located>;
}

export interface BuiltIn {
  signature(): { functionName: JavaString };
  evaluate(context: Context, memory: object, line: Located, values: List<object>): object;
}

export interface Diagram {
  error?: { errorText: JavaString; errorLine: Located };
  skinParameters?: object;
  title?: object;
  pageTitles?: List<object>;
  pageDiagrams?: List<Diagram>;
  textBlock: (page: number, format: object) => object;
}

export interface Pixels {
  columns: number;
  rows: number;
  dataUrl: JavaString | null;
}

/** Only a gradient has these fields. */
export interface Colour {
  firstColour?: Colour;
  secondColour?: Colour;
  /** The code of the character between the two colours in the source. */
  direction?: number;
}

export interface Rgb {
  red: number;
  green: number;
  blue: number;
}

export interface Mapper {
  mapColour: (colour: Colour) => Rgb;
}

export interface Svg {
  root: SVGSVGElement;
}

export interface Graphics {
  svg: Svg;
  openLink: (link: { url: JavaString; tooltip: JavaString }) => void;
  closeLink: () => void;
}

/** Each kind of shape has some of these fields. */
interface Shape {
  shadow?: number;
  ellipseWidth?: number;
  ellipseHeight?: number;
  arcStart?: number;
  arcExtent?: number;
  font?: { textBackground: Colour | null };
}

/** Writes one shape into the SVG. */
export type Driver = (
  driver: object,
  shape: Shape,
  x: number,
  y: number,
  mapper: Mapper,
  style: object,
  svg: Svg,
) => void;

type Execute<T> = (
  context: Context,
  memory: object,
  what: T,
  kind: unknown,
  special: number,
) => unknown;

/** Assigning to one of these replaces it throughout the engine. */
export interface Internals extends Record<keyof typeof BINDINGS, unknown> {
  renderToString: (
    lines: string[],
    done: (svg: string) => void,
    failed: (message: string) => void,
    options: object,
  ) => void;
  toJava: (text: string) => JavaString;
  toJs: (text: JavaString) => string;
  caught: (error: unknown) => { failure?: JavaString; failedLine?: Located };
  identityHash: (object: { ordinal?: number }) => number;
  now: () => bigint;
  compilePattern: (pattern: JavaString) => object;
  newNumberFormat: (pattern: JavaString) => object;
  formatValue: (format: object, value: { intValue: number }) => JavaString;
  newList: <T>() => List<T>;
  add: <T>(list: List<T>, item: T) => void;
  newLocation: (description: JavaString, parent: null, position: number) => Location;
  newLine: (text: JavaString, location: Location) => Located;
  execute: Execute<List<Located>>;
  executeLine: Execute<Located>;
  substitute: (context: Context, memory: object, line: Located) => JavaString;
  addFunction: (set: object, builtIn: BuiltIn) => void;
  putVariable: (memory: object, name: JavaString, value: object, scope: null, at: null) => void;
  breakLines: (lines: List<Located>) => void;
  stringValue: (text: JavaString) => object;
  booleanValue: (value: number) => object;
  jsonValue: (json: object) => object;
  valueText: (value: object) => JavaString;
  parseJson: (text: JavaString) => object;
  /** Gives undefined while the engine's thread is suspended, and is then called again. */
  createDiagram: (
    builder: { lastFactory: object | null },
    lines: List<Located>,
    options: object,
  ) => Diagram | null | undefined;
  Unsupported: new () => object;
  reportCrash: (report: object, cause: { toString(): string } | null, source: object) => void;
  addWarning: (pragma: object, warning: { warningLines: List<JavaString> } | null) => void;
  builtInSprite: (name: JavaString) => null;
  openIcon: (name: string) => string | null;
  scaledPixels: (image: { original: Pixels; factor: number }) => Pixels;
  layOut: (dot: string, done: (svg: string) => void, failed: (message: string) => void) => void;
  loadSkin: (file: JavaString) => object;
  decodeBase64: (decoder: object, text: JavaString) => object;
  skinParameter: (parameters: object, name: JavaString) => JavaString | null;
  Graphics: { prototype: Graphics };
  newGraphics: (background: Colour, mapper: Mapper, ...rest: object[]) => Graphics;
  currentGroup: (svg: Svg) => Element;
  setSize: (svg: Svg, ...size: number[]) => void;
  drawEllipse: Driver;
  drawPolygon: Driver;
  drawRectangle: Driver;
  drawPath: Driver;
  drawText: Driver;
  colourText: (colour: Colour, mapper: Mapper) => JavaString;
  newRgb: (red: number, green: number, blue: number) => Rgb;
  LightMapper: { prototype: Mapper };
  DarkMapper: { prototype: Mapper };
}
