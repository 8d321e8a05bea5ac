import type { Role } from "@vgcs/protocol";

/** By a requirement's ID: the parts of each role that has any. */
export type PartTable = Record<string, Partial<Record<Role, readonly string[]>>>;

export const ON_DISPLAY = "unseen: only the terminal's user can see or hear it";
