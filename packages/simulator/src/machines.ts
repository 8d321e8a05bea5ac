import { BSS_MACHINES } from "@vgcs/bss";
import { MSC_MACHINES } from "@vgcs/msc";
import { SMS_MACHINES } from "@vgcs/sms";
import { TERMINAL_MACHINES } from "@vgcs/terminals";

const MACHINES = [...MSC_MACHINES, ...BSS_MACHINES, ...SMS_MACHINES, ...TERMINAL_MACHINES];

/** Every transition that a built-in element's state machines declare, named as observers are told of it. */
export const LEGAL_TRANSITIONS: readonly string[] = MACHINES.flatMap((machine) => machine.transitions);
