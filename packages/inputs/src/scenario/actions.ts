/** The shape of each action. */
import { readWav, WavError } from "@vgcs/media";
import { InputError } from "../reader/errors";
import { type Field, quote } from "../reader/field";
import * as is from "../reader/scalars";
import { about, record, refine, required, type Shape, titled, type ValueOf } from "../reader/shapes";
import { readBytes } from "../reader/text";
import { linked } from "../topology/elements";
import { sentLine } from "./injection";
import * as named from "./names";
import type { StepAction } from "./types";

type Shapes = Record<string, Shape<unknown>>;
type Arguments<R extends Shapes, O extends Shapes> = { [K in keyof R]: ValueOf<R[K]> } & {
  [K in keyof O]?: ValueOf<O[K]>;
};

/** An action's arguments: a map, or only the value of the first key that it needs. */
function takes<R extends Shapes, O extends Shapes>(needs: R, options: O): Shape<Arguments<R, O>> {
  const [first = "", ...others] = Object.keys(needs);
  const map = record({
    ...Object.fromEntries(Object.entries(needs).map(([key, shape]) => [key, required(shape)])),
    ...options,
  });
  return {
    read(field) {
      const { node } = field;
      if (node.kind !== "map") {
        const value = needs[first]?.read(field);
        if (others.length === 0) return value === undefined ? undefined : ({ [first]: value } as Arguments<R, O>);
        return field.fail(`this needs more: write { ${[first, ...others].map((key) => `${key}: ...`).join(", ")} }`);
      }
      const before = field.context.problems.length;
      const { $: _map, ...values } = map.read(field) ?? {};
      return field.context.problems.length === before ? (values as Arguments<R, O>) : undefined;
    },
    schema: others.length === 0 ? { anyOf: [needs[first]?.schema, map.schema] } : map.schema,
  };
}

const forcing = {
  force: about("The mobile skips its own checks, so that the network's are tested.", is.flag),
  token: about("With force: send no token, or a wrong one.", is.oneOf("none", "wrong")),
};

function forced<T extends { force?: boolean; token?: string }>(shape: Shape<T>): Shape<T> {
  return refine(shape, (action, field) =>
    action.token && !action.force
      ? field.at("token").fail("a mobile spoils its token only with `force: true`")
      : action,
  );
}

/** TS 42.068 4 n: IMMEDIATE SETUP has room only for the compressed form. */
function checkInfo<T extends { immediate?: boolean; info?: string }>(action: T, field: Field): T | undefined {
  if (!action.immediate || action.info === undefined || /^\d{1,12}$/.test(action.info)) return action;
  return field.at("info").fail("an immediate set-up carries at most 12 digits: shorten it, or remove `immediate`");
}

function checkResetCodes<T>(action: T, field: Field): T {
  const { topology } = field.context;
  if (topology?.standard && !topology.network.bssmapCodes) {
    field.warn("without network.bssmapCodes, an emergency reset cannot cross `aInterface: 3gpp`: add that key");
  }
  return action;
}

function checkLinked<T extends { who: string; to: string }>(action: T, field: Field): T | undefined {
  const [who, to] = [action.who, action.to].map((name) => field.context.topology?.elements.get(name));
  if (!field.context.topology || (who && to && linked(who, to))) return action;
  return field.fail(`there is no link between ${action.who} and ${action.to}: name two elements that have one`);
}

const wav = refine(is.path, (file, field) => {
  try {
    readWav(readBytes(file));
    return file;
  } catch (error) {
    if (error instanceof WavError) return field.fail(`${file}: ${error.message}`);
    if (error instanceof InputError) return field.fail(error.message);
    throw error;
  }
});

const recording = refine(is.name, (file, field) =>
  /^[^/\\.][^/\\]*\.wav$/i.test(file)
    ? file
    : field.fail(`${quote(file)} goes into the scenario's output folder: give a bare name such as heard.wav`),
);

const { subscriber, dispatcher, mobile, terminal, cell, element, link, group, destination, callReference } = named;
const by = (who: Shape<string>) => takes({ by: who }, {});

const priority = is.oneOf("normal", "privileged", "emergency");

/** A turn ends in the same way at every priority, so one that is given here changes nothing. */
const release = refine(takes({ by: subscriber }, { priority }), ({ by }) => ({ by }));

/** Each verb's shape gives the action without its `verb`. */
const ACTIONS = {
  call: about(
    "Set up a group call by group ID.",
    refine(
      forced(takes({ by: subscriber, group }, { immediate: is.flag, info: is.textUpTo(32), ...forcing })),
      checkInfo,
    ),
  ),
  press: about("Ask for the uplink.", forced(takes({ by: subscriber }, { priority, ...forcing }))),
  release: about("Give up the uplink, or withdraw a press.", release),
  resetEmergency: about(
    "Ask to reset emergency mode.",
    refine(forced(takes({ by: subscriber }, forcing)), checkResetCodes),
  ),
  end: about("Ask to end the call.", forced(takes({ by: subscriber }, forcing))),
  leave: about("Leave a call and stay out.", by(subscriber)),
  join: about("Join a call that is notified.", takes({ by: subscriber, call: callReference }, {})),
  deactivate: about("Switch off reception of a group ID.", takes({ by: mobile, group }, {})),
  activate: about("Switch on reception of a group ID.", takes({ by: mobile, group }, {})),
  move: about("Change cell.", takes({ by: mobile, to: cell }, {})),
  dial: about("Dial a name or a number.", takes({ by: terminal, to: destination }, {})),
  answer: about("Answer a call, or accept a paging.", by(terminal)),
  hangUp: about("Hang up.", by(terminal)),
  hold: about("A dispatcher puts its call on hold.", by(dispatcher)),
  resume: about("A dispatcher returns to a held call.", takes({ by: dispatcher }, { call: callReference })),
  dtmf: about("A dispatcher keys digits.", takes({ by: dispatcher, digits: is.dtmfDigits }, {})),
  speak: about(
    "Send speech: the speaker's own tone, or a WAV file.",
    refine(takes({ by: terminal }, { for: is.period, wav }), ({ wav, ...action }) =>
      wav === undefined ? { ...action, for: action.for ?? 1000 } : { ...action, wav },
    ),
  ),
  record: about("Save what a terminal hears from now on.", takes({ by: terminal, to: recording }, {})),
  // The text has to fit one wire message, of 64 KiB.
  sms: about("Send a short message.", takes({ by: terminal, to: destination, text: is.textUpTo(60_000) }, {})),
  loseRadio: about("Radio contact ends without a word.", by(mobile)),
  regainRadio: about("Radio contact returns.", by(mobile)),
  assign: about(
    "The network moves a talker to another kind of channel.",
    takes({ by: subscriber, channel: is.oneOf("group", "dedicated") }, {}),
  ),
  reconfigure: about(
    "A call's channel in a cell changes at a starting time.",
    refine(takes({ cell, call: callReference }, { rate: is.oneOf("full", "half"), after: is.duration }), (action) => ({
      ...action,
      after: action.after ?? 500,
    })),
  ),
  reorganisePaging: about("A cell announces paging reorganisation.", takes({ cell }, {})),
  failCell: about("A cell's equipment fails.", takes({ cell }, {})),
  restoreCell: about("A failed cell returns.", takes({ cell }, {})),
  inject: about("Send a message in a party's name, to see how its peer takes it.", takes({ line: sentLine }, {})),
  deafen: about(
    "An element takes no more messages from a peer, so that `inject` can answer in its place.",
    refine(takes({ who: element, to: element }, {}), checkLinked),
  ),
  reset: about(
    "Every element ends its calls, and forgets messages and users' choices.",
    takes({ what: is.oneOf("all") }, {}),
  ),
  kill: about("End an element without warning.", takes({ element }, {})),
  start: about("Start an element again, and wait for its links.", takes({ element }, {})),
  cut: about("Drop all traffic between two elements.", takes({ between: link }, {})),
  heal: about("Undo cut, delay and loss.", takes({ between: link }, {})),
  delay: about("Delay each direction of a link, keeping order.", takes({ between: link, by: is.duration }, {})),
  loss: about("Lose a share of a link's packets.", takes({ between: link, share: is.share }, {})),
} satisfies { [V in StepAction["verb"]]: Shape<WithoutVerb<StepAction, V>> };

type WithoutVerb<A, V> = A extends { verb: infer Verbs } ? (V extends Verbs ? Omit<A, "verb"> : never) : never;

export const ACTION_SHAPES: Record<string, Shape<StepAction>> = Object.fromEntries(
  Object.entries<Shape<object>>(ACTIONS).map(([verb, shape]) => [
    verb,
    titled(
      verb,
      refine(shape, (values) => ({ verb, ...values }) as StepAction),
    ),
  ]),
);
