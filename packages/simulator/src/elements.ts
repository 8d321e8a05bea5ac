import { Bss } from "@vgcs/bss";
import type { Element, Host } from "@vgcs/element";
import { Msc } from "@vgcs/msc";
import type { Provisioning } from "@vgcs/protocol";
import { Gcr, Hlr, Vlr } from "@vgcs/registers";
import { ServiceCentre, SmsGateway } from "@vgcs/sms";
import { FixedDispatcher, Fleet } from "@vgcs/terminals";

/** The built-in element for this provisioning. */
export function createElement(host: Host, provisioning: Provisioning): Element {
  switch (provisioning.role) {
    case "msc":
      return new Msc(host, provisioning);
    case "bss":
      return new Bss(host, provisioning);
    case "gcr":
      return new Gcr(host, provisioning);
    case "vlr":
      return new Vlr(host, provisioning);
    case "hlr":
      return new Hlr(host, provisioning);
    case "smsc":
      return new ServiceCentre(host, provisioning);
    case "smsGmsc":
      return new SmsGateway(host, provisioning);
    case "fleet":
      return new Fleet(host, provisioning);
    case "dispatcher":
      return new FixedDispatcher(host, provisioning);
  }
}
