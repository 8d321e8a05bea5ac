/** Who may use the console. */
import { isLoopback } from "@vgcs/transport";
import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";
import { TOKEN_PREFIX } from "../messages";

export interface Access {
  token?: string;
  /** It listens on loopback only. */
  loopback: boolean;
  /** The host names by which a browser may call it, beside `localhost`. */
  names: readonly string[];
}

/** An HTTP status, and what to tell the user. */
export type Refusal = [status: number, text: string];

export const isHostName = (text: string): boolean => isIP(text) !== 0 || /^\w[\w.-]*$/.test(text);

/**
 * A foreign page can point its own name at this address, so a name must be known. It cannot do that with an IP
 * address. The port is free, for the sake of tunnels.
 */
function isOwnHost(header: string, { loopback, names }: Access): boolean {
  const [, v6, name] = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d{1,5})?$/.exec(header.toLowerCase()) ?? [];
  const host = v6 ?? name ?? "";
  if (host === "localhost" || names.some((known) => known.toLowerCase() === host)) return true;
  return isIP(host) !== 0 && (!loopback || isLoopback(host));
}

/** Applies to every request. A program need not send an Origin; a browser always does with a WebSocket. */
export function checkPlace({ host = "", origin }: IncomingHttpHeaders, access: Access): Refusal | undefined {
  if (!isOwnHost(host, access)) {
    return [403, "The console is not known by this host name. Use the URL that vgcs up printed, or --allow-host."];
  }
  const isOwn = origin === undefined || ["http", "https"].some((scheme) => origin === `${scheme}://${host}`);
  return isOwn ? undefined : [403, "The console serves only its own page."];
}

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

function tokenIn({ authorization, "sec-websocket-protocol": offered = "" }: IncomingHttpHeaders): string {
  if (authorization?.startsWith("Bearer ")) return authorization.slice("Bearer ".length);
  const protocol = offered.split(/\s*,\s*/).find((each) => each.startsWith(TOKEN_PREFIX));
  return Buffer.from(protocol?.slice(TOKEN_PREFIX.length) ?? "", "base64url").toString();
}

/** Applies to all but the page itself, which holds nothing of the lab. */
export function checkToken(headers: IncomingHttpHeaders, { token }: Access): Refusal | undefined {
  if (token === undefined || timingSafeEqual(digest(tokenIn(headers)), digest(token))) return undefined;
  return [401, "The console needs the lab token."];
}
