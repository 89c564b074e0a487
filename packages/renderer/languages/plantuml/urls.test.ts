import { expect, test } from "vitest";
import { libraryPathOf } from "./urls.ts";

const PATHS = ["c4/c4_context", "azure/azurecommon", "awslib14/awscommon", "awslib20/awscommon"];
const stdlib = { text: (path: string) => (PATHS.includes(path) ? "" : undefined) };
const RAW = "https://raw.githubusercontent.com";

test.each([
  [`${RAW}/plantuml-stdlib/C4-PlantUML/master/C4_Context.puml`, "c4/c4_context"],
  [`${RAW}/plantuml-stdlib/C4-PlantUML/refs/tags/v2.8.0/C4_Context.puml?x=1`, "c4/c4_context"],
  [`${RAW}/RicardoNiepel/C4-PlantUML/release/1-0/C4_Context.puml`, "c4/c4_context"],
  ["https://github.com/plantuml-stdlib/C4-PlantUML/raw/main/C4_Context.puml", "c4/c4_context"],
  ["https://cdn.jsdelivr.net/gh/plantuml-stdlib/C4-PlantUML/C4_Context.puml", "c4/c4_context"],
  [`${RAW}/plantuml/plantuml-stdlib/master/stdlib/C4/C4_Context.puml`, "c4/c4_context"],
  [`${RAW}/plantuml-stdlib/Azure-PlantUML/release/2-2/dist/AzureCommon.puml`, "azure/azurecommon"],
  [`${RAW}/awslabs/aws-icons-for-plantuml/v14.0/dist/AWSCommon.puml`, "awslib14/awscommon"],
  [`${RAW}/awslabs/aws-icons-for-plantuml/main/dist/AWSCommon.puml`, "awslib20/awscommon"],
  [`${RAW}/somebody/C4-PlantUML/master/C4_Context.puml`, undefined],
  [`${RAW}/plantuml-stdlib/C4-PlantUML/master/Absent.puml`, undefined],
  ["https://example.invalid/plantuml-stdlib/C4-PlantUML/master/C4_Context.puml", undefined],
])("%s is %s", (url, path) => expect(libraryPathOf(url, stdlib)).toBe(path));
