import { serve } from "../core/serve.ts";

await serve("oxfmt", async () => (await import("./check.ts")).check, { runsCommand: true });
