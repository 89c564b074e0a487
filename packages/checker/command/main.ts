import { serve } from "../core/serve.ts";

await serve("Checker", async () => (await import("./check.ts")).check, { runsCommand: true });
