import { runAction } from "../common/worker.ts";
import { Renderer } from "./renderer.ts";

const renderer = new Renderer();
await runAction(
  (action) => renderer.run(action),
  () => renderer.close(),
);
