import { expect, test } from "vitest";
import { exposeInternals } from "./pack.ts";

test("another bundle of PlantUML is refused, with the way to adapt to it", () => {
  expect(() => exposeInternals("let D; export{D};")).toThrow(/SHA-256[^]*engine\/names\.ts/);
});
