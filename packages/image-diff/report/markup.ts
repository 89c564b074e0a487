import { printable } from "./text.ts";

/** Makes one line safe in the content and the quoted attributes of HTML. */
export function escapeMarkup(line: string): string {
  return printable(line).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
