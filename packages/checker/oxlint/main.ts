import { serve } from "../core/serve.ts";

await serve("oxlint", async () => (await import("./check.ts")).check, { runsCommand: true });
