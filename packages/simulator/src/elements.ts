import type { Element, Host } from "@vgcs/element";
import type { Provisioning, Role } from "@vgcs/protocol";

export type ElementClass = new (host: Host, provisioning: Provisioning) => Element;

const absent = () => ({});

async function load(): Promise<Partial<Record<Role, ElementClass>>> {
  const all: Record<string, ElementClass> = Object.assign(
    {},
    await import("@vgcs/msc").catch(absent),
    await import("@vgcs/bss").catch(absent),
    await import("@vgcs/registers").catch(absent),
    await import("@vgcs/sms").catch(absent),
    await import("@vgcs/terminals").catch(absent),
  );
  return {
    msc: all.Msc,
    bss: all.Bss,
    gcr: all.Gcr,
    vlr: all.Vlr,
    hlr: all.Hlr,
    smsc: all.ServiceCentre,
    smsGmsc: all.SmsGateway,
    fleet: all.Fleet,
    dispatcher: all.FixedDispatcher,
  };
}

let classes: Partial<Record<Role, ElementClass>> | undefined;

export async function loadElements(): Promise<void> {
  classes ??= await load();
}

/** The built-in element for this provisioning. One that is not built yet only keeps its links up. */
export function createElement(host: Host, provisioning: Provisioning): Element {
  const Built = classes?.[provisioning.role];
  if (Built) return new Built(host, provisioning);
  host.log("error", "this element is not built");
  return { linkUp: () => undefined, linkDown: () => undefined, receive: () => false };
}
