/** Paging, also into the subscriber's group calls (11.3.1.3 c). */
import type { Timer } from "@vgcs/element";
import type { Imsi, Millis, PagingReason } from "@vgcs/protocol";
import type { MobileConnection } from "./connections/mobile-connection";
import type { MscContext, MscPart } from "./context";

const REPEAT: Millis = 1000;

interface Page {
  done: (connection?: MobileConnection) => void;
  timer?: Timer;
}

export class Pager implements MscPart {
  private readonly pages = new Map<Imsi, Set<Page>>();

  constructor(private readonly msc: MscContext) {}

  /**
   * Pages until the subscriber has a new, trusted, dedicated connection, which `done` must hold to keep. It gives none
   * after `limit`, or if the subscriber is not in this area. `done` is called once, and never from within this call.
   */
  page(imsi: Imsi, reason: PagingReason, priority: number, limit: Millis, done: Page["done"]): Timer {
    const { host, provisioning, subscribers } = this.msc;
    const page: Page = { done };
    const deadline = host.now() + limit;
    const giveUp = () => {
      this.remove(imsi, page);
      done();
    };
    const send = () => {
      const groupIds = subscribers.find({ imsi })?.groups.map((group) => group.groupId);
      if (!groupIds) return void (page.timer = host.after(0, giveUp));
      for (const bss of Object.keys(provisioning.bss)) {
        host.send(bss, { type: "PAGING", imsi, reason, priority, groupIds });
      }
      const left = deadline - host.now();
      page.timer = left > REPEAT ? host.after(REPEAT, send) : host.after(Math.max(0, left), giveUp);
    };
    this.pages.set(imsi, (this.pages.get(imsi) ?? new Set<Page>()).add(page));
    send();
    return { cancel: () => this.remove(imsi, page) };
  }

  connectionTrusted(connection: MobileConnection): void {
    const imsi = connection.subscriber?.imsi;
    if (imsi === undefined || !connection.dedicated || connection.talksIn) return;
    for (const page of [...(this.pages.get(imsi) ?? [])]) {
      if (!connection.open) return;
      this.remove(imsi, page);
      page.done(connection);
    }
  }

  private remove(imsi: Imsi, page: Page): void {
    const pages = this.pages.get(imsi);
    page.timer?.cancel();
    pages?.delete(page);
    if (pages?.size === 0) this.pages.delete(imsi);
  }
}
