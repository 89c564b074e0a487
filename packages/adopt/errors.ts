/** A problem in the user's workspace or command, whose message says how to fix it. */
export class UserError extends Error {}

/** Something that no target covers, with the reason. */
export interface Omission {
  what: string;
  why: string;
}
