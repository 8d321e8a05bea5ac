/** Plants a fault in an element from outside, by changing what it sends or what it is given. */
import { readTopology, topologyFrom } from "@vgcs/inputs";
import { join } from "node:path";

const THREE_MSC = readTopology(join(__dirname, "../../../../e2e/topologies/three-msc.yaml"));

export const threeMsc = (...overrides) => topologyFrom(THREE_MSC.document, ...overrides);

const hasRole = (name, role) => THREE_MSC.elements.get(name)?.role === role;

/** `change` is made anew for each element. It gives the messages to send instead, or nothing to leave one alone. */
export const sending = (role, change) => (name, host, create) => {
  if (!hasRole(name, role)) return create(host);
  const state = {};
  const send = (peer, message, air, key) => {
    for (const instead of change(message, { peer, air, host, state, name }) ?? [message])
      host.send(peer, instead, air, key);
  };
  return create({ ...host, send });
};

export const receiving = (role, change) => (name, host, create) => {
  const element = create(host);
  if (!hasRole(name, role)) return element;
  const state = {};
  const receive = element.receive.bind(element);
  element.receive = (peer, message, air) =>
    (change(message, { peer, air, host, state, name }) ?? [message]).every((instead) => receive(peer, instead, air));
  return element;
};

/** Makes the timers of this length run half as long again. */
export const stretching = (role, length) => (name, host, create) => {
  const after = (delay, task) => host.after(delay === length ? 1.5 * delay : delay, task);
  return create(hasRole(name, role) ? { ...host, after } : host);
};

export const both = (outer, inner) => (name, host, create) => outer(name, host, (given) => inner(name, given, create));

const is = (message, type, flag?) => message.type === type && (!flag || message[flag]);

export const swallow = (type, flag?) => (message) => (is(message, type, flag) ? [] : undefined);
export const double = (type, flag?) => (message) => (is(message, type, flag) ? [message, message] : undefined);
export const alter = (type, changes) => (message) => (is(message, type) ? [{ ...message, ...changes }] : undefined);

/** Changes what one terminal shows. `change` is given the true view, and a way to see another terminal of its element. */
export const showing = (subject, change) => (_name, host, create) => {
  const element = create(host);
  const view = element.view?.bind(element);
  if (view) element.view = (asked) => (asked === subject ? view(asked) && change(view(asked), view) : view(asked));
  return element;
};
