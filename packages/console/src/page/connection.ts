/** The page's link to `vgcs up`, which it opens again whenever it is lost. */
import { ACCESS_PATH, type Hello, type Notice, SOCKET_PATH, SUBPROTOCOL, TOKEN_PREFIX, type Update } from "../messages";
import type { Command } from "../server/commands";

const RETRY = { first: 250, most: 2000 };
/** The server speaks every second. */
const SILENCE = 8000;
const TOKEN_KEY = "vgcs-token";
const NO_ANSWER = "vgcs up does not answer.";

type WithoutId<C> = C extends { id: number } ? Omit<C, "id"> : never;
export type Request = WithoutId<Command>;

export interface ConnectionEvents {
  hello(hello: Hello): void;
  update(update: Update): void;
  lost(why: string): void;
  /** It waits for `useToken`. `wasWrong`: it had tried one. */
  needsToken(wasWrong: boolean): void;
}

const base64Url = (text: string): string => btoa(text).replace(/=+$/, "").replaceAll("+", "-").replaceAll("/", "_");

export class Connection {
  private socket?: WebSocket;
  private token = sessionStorage.getItem(TOKEN_KEY) ?? undefined;
  private readonly pending = new Map<number, { resolve(text?: string): void; reject(error: Error): void }>();
  private nextId = 0;
  private pause = RETRY.first;
  private watchdog?: number;

  constructor(private readonly events: ConnectionEvents) {}

  async open(): Promise<void> {
    const { token } = this;
    try {
      const headers = token === undefined ? undefined : { authorization: `Bearer ${token}` };
      const response = await fetch(ACCESS_PATH, { headers, signal: AbortSignal.timeout(SILENCE) });
      if (response.status === 401) return this.events.needsToken(token !== undefined);
      if (!response.ok) return this.retry(await response.text());
    } catch {
      return this.retry(NO_ANSWER);
    }
    const protocols = token === undefined ? [SUBPROTOCOL] : [SUBPROTOCOL, TOKEN_PREFIX + base64Url(token)];
    const socket = (this.socket = new WebSocket(location.origin.replace(/^http/, "ws") + SOCKET_PATH, protocols));
    socket.onmessage = ({ data }: MessageEvent<string>) => this.receive(JSON.parse(data) as Notice);
    socket.onclose = () => this.retry(NO_ANSWER);
    this.expectWord();
  }

  /** It is kept for as long as the tab is. */
  useToken(token: string): void {
    if (!/^[\x21-\x7e]+$/.test(token)) return this.events.needsToken(true);
    sessionStorage.setItem(TOKEN_KEY, (this.token = token));
    void this.open();
  }

  /** Returns false if there is no connection. Nothing is kept for later: an action belongs to its moment. */
  send(command: Command): boolean {
    if (this.socket?.readyState !== WebSocket.OPEN) return false;
    this.socket.send(JSON.stringify(command));
    return true;
  }

  request(request: Request): Promise<string | undefined> {
    const id = this.nextId++;
    if (!this.send({ ...request, id })) return Promise.reject(new Error("Not done: there is no connection."));
    return new Promise((resolve, reject) => this.pending.set(id, { resolve, reject }));
  }

  private receive(notice: Notice): void {
    this.expectWord();
    if (notice.type === "hello") {
      this.pause = RETRY.first;
      this.events.hello(notice);
    } else if (notice.type === "update") {
      this.events.update(notice);
      this.send({ type: "ack" });
    } else {
      const request = this.pending.get(notice.id);
      this.pending.delete(notice.id);
      if (notice.error === undefined) request?.resolve(notice.text);
      else request?.reject(new Error(notice.error));
    }
  }

  private expectWord(): void {
    clearTimeout(this.watchdog);
    this.watchdog = window.setTimeout(() => this.retry(NO_ANSWER), SILENCE);
  }

  private retry(why: string): void {
    const { socket } = this;
    clearTimeout(this.watchdog);
    if (socket) socket.onclose = socket.onmessage = null;
    socket?.close();
    this.socket = undefined;
    for (const { reject } of this.pending.values())
      reject(new Error("The connection was lost before the answer came."));
    this.pending.clear();
    this.events.lost(why);
    setTimeout(() => void this.open(), this.pause);
    this.pause = Math.min(RETRY.most, 2 * this.pause);
  }
}
