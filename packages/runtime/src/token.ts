import { TestbedError } from "@vgcs/testbed";
import { readFileSync } from "node:fs";

/** The lab token: VGCS_TOKEN, or the content of the file that VGCS_TOKEN_FILE names. */
export function labToken(env: NodeJS.ProcessEnv = process.env): string | undefined {
  const token = env.VGCS_TOKEN?.trim() || (env.VGCS_TOKEN_FILE ? readToken(env.VGCS_TOKEN_FILE) : undefined);
  if (token !== undefined && !/^[\x21-\x7e]+$/.test(token)) {
    throw new TestbedError("The lab token must be one word of printable ASCII. Make one with `openssl rand -hex 16`.");
  }
  return token;
}

function readToken(path: string): string {
  try {
    return readFileSync(path, "utf8").trim();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new TestbedError(`Cannot read the lab token from ${path} (${code}). Correct VGCS_TOKEN_FILE.`);
  }
}
