import { runAction } from "../common/worker.ts";
import { Renderer } from "./renderer.ts";

const renderer = new Renderer();
await runAction(
  ({ args }) => renderer.run(args),
  () => renderer.close(),
);
