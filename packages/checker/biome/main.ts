import { serve } from "../core/serve.ts";

await serve("Biome", async () => (await import("./check.ts")).check, { runsCommand: true });
