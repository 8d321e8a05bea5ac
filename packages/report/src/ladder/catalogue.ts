/** Each message's protocol, the clause that describes it, and what it is for. */
import type { MessageType } from "@vgcs/protocol";

export interface MessageFacts {
  protocol?: string;
  clause: string;
  purpose: string;
}

/** A clause that begins with a digit or with "figure" is in TS 43.068. */
type Table = Partial<Record<MessageType, [clause: string, purpose: string]>>;

const OWN = "None: the testbed's own";

const RR: Table = {
  SYSTEM_INFORMATION: ["figure 2", "Names the cell and its location area, and says whether it is in service."],
  NOTIFICATION_NCH: ["11.3.1.3 a", "Tells idle mobiles of a call in the cell, and of its channel."],
  NOTIFICATION_FACCH: ["11.3.1.3 b, c", "Tells mobiles that are in a call of another call, or pages one of them."],
  NCH_STATUS: ["11.3.1.3 a", "Tells mobiles with reduced monitoring that the NCH has changed."],
  PAGING_REQUEST: ["11.3.1.3 c", "Calls one mobile, for a telephone call or a short message."],
  PAGING_REORGANISATION: ["11.3.1.3 c", "Tells listeners to read the cell's paging configuration again."],
  CHANNEL_REQUEST: ["figure 2", "Asks on the RACH for a dedicated channel."],
  IMMEDIATE_ASSIGNMENT: ["figure 2", "Gives the mobile a dedicated channel."],
  CHANNEL_RELEASE: ["figures 6b and 7", "Takes a dedicated channel away, or ends the group channel in a cell."],
  DISCONNECT: ["TS 44.006", "The mobile leaves its dedicated channel."],
  CIPHERING_MODE_COMMAND: ["7.3", "Starts ciphering with the subscriber's own key."],
  ASSIGNMENT_COMMAND: ["7.2", "Puts a talker on a dedicated channel, or on the group channel."],
  NOTIFICATION_RESPONSE: ["4.2.2.1", "Asks for a channel for a call that is notified without one."],
  UPLINK_ACCESS: ["11.3.7.1, figure 4", "Asks for the uplink or an emergency reset, or shows that someone listens."],
  PRIORITY_UPLINK_REQUEST: [
    "figures 4d, 4e and 7e",
    "Asks by way of the RACH for a busy uplink or an emergency reset.",
  ],
  VGCS_UPLINK_GRANT: ["11.3.7.1, figure 4", "Gives the uplink to the mobile that sent this access."],
  TALKER_INDICATION: ["figure 4", "The mobile that was granted the uplink names itself."],
  UPLINK_BUSY: ["11.3.7.1, 13.1.2", "Tells a cell that the uplink is taken, and at what priority."],
  UPLINK_FREE: ["11.3.7.1", "Tells a cell that the uplink may be asked for."],
  UPLINK_RELEASE: ["figures 6 to 6d", "Ends a turn or a request, from either side."],
  ADDITIONAL_INFO: ["11.3.7.1, 13.1.3", "Tells listeners who is talking."],
  VGCS_RECONFIGURE: ["4.2.2.1, 7.2", "Moves the call to another channel at a starting time."],
  HANDOVER_ACCESS: ["TS 44.018", "A mobile with a connection arrives in a new cell."],
  PHYSICAL_INFORMATION: ["TS 44.018", "The connection is now in this cell."],
  PAGING_RESPONSE: ["11.3.9.2", "A paged mobile answers."],
  VGCS_SMS_INFORMATION: ["11.3.9.1, figure 7f", "Carries a short message to everyone in the call."],
};

const MM: Table = {
  LOCATION_UPDATING_REQUEST: ["TS 24.008", "A mobile registers in a location area."],
  LOCATION_UPDATING_ACCEPT: ["TS 24.008", "The mobile is registered, and has a TMSI."],
  LOCATION_UPDATING_REJECT: ["TS 24.008", "Registration is refused."],
  CM_SERVICE_REQUEST: ["figure 2", "Opens a connection for a group call, a telephone call or a short message."],
  CM_SERVICE_ACCEPT: ["figure 2", "The connection is accepted."],
  IDENTITY_REQUEST: ["figure 7", "Asks the mobile for its IMSI."],
  IDENTITY_RESPONSE: ["figure 7", "The mobile gives its IMSI."],
  AUTHENTICATION_REQUEST: ["TS 42.068 4 g", "Challenges the USIM."],
  AUTHENTICATION_RESPONSE: ["TS 42.068 4 g", "The USIM's answer to the challenge."],
};

const GCC: Table = {
  SETUP: ["figures 2 and 3", "Asks for the group call of a group ID in the mobile's cell."],
  IMMEDIATE_SETUP: ["figure 7a", "Asks for a group call without first opening an MM connection."],
  CONNECT: ["figures 2 and 3", "The call is established, and the caller is its talker."],
  TERMINATION_REQUEST: ["figure 7", "The talker asks to end the call."],
  TERMINATION: ["figure 7", "Ends the call for this mobile, or refuses its set-up."],
  TERMINATION_REJECT: ["figure 7", "This mobile may not end the call."],
  SET_PARAMETER: ["11.3.7.2", "Mutes or unmutes the talker's downlink."],
};

const CC: Table = {
  CC_SETUP: ["11.3.1.5, 11.4", "Sets up a mobile dispatcher's link to a group call, or a call between subscribers."],
  ALERTING: ["TS 24.008", "The called party is being alerted."],
  CC_CONNECT: ["TS 24.008", "The called party has answered."],
  NOTIFY: ["TS 42.068 4 p", "Tells a mobile dispatcher that emergency mode has begun or ended."],
  HOLD: ["TS 42.068 7.10", "A dispatcher puts a call on hold."],
  RETRIEVE: ["TS 42.068 7.10", "A dispatcher takes a held call up again."],
  RELEASE: ["TS 24.008", "Ends or refuses a telephone call."],
  START_DTMF: ["11.3.7.2, figures 7b and 7c", "A mobile dispatcher presses a key."],
  STOP_DTMF: ["11.3.7.2, figures 7b and 7c", "A mobile dispatcher lets the key go."],
};

const SMS: Table = {
  RP_DATA: ["11.3.9.2", "Carries a short message between a mobile and its MSC."],
  RP_ACK: ["11.3.9.1", "The short message was accepted."],
  RP_ERROR: ["11.3.9.1", "The short message was refused."],
};

const BSSMAP: Table = {
  VGCS_SETUP: ["TS 48.008", "Brings a BSS into a call."],
  VGCS_ASSIGNMENT_REQUEST: ["figure 2, 11.4", "Asks for the call's channel in one cell."],
  VGCS_ASSIGNMENT_RESULT: ["figure 2, 11.4", "The cell carries or notifies the call."],
  VGCS_ASSIGNMENT_FAILURE: ["figure 2, 11.4", "The cell cannot carry the call."],
  ASSIGNMENT_REQUEST: ["figure 2, 7.2", "Puts a talker on a dedicated channel, or on the group channel."],
  ASSIGNMENT_COMPLETE: ["figure 2", "The mobile is on the channel that it was given."],
  CIPHER_MODE_COMMAND: ["7.3", "Gives the BSS the subscriber's key."],
  CIPHER_MODE_COMPLETE: ["7.3", "The dedicated channel is enciphered."],
  UPLINK_REQUEST: ["figure 4, 11.4", "A BSS asks for the uplink for one of its mobiles."],
  UPLINK_REQUEST_ACKNOWLEDGE: ["figure 4, 11.4", "The uplink is this BSS's."],
  UPLINK_REQUEST_CONFIRM: ["figure 4", "Gives the new talker's identity and cell."],
  UPLINK_REJECT_COMMAND: ["4.2.2.1, 11.4", "Refuses a request for the uplink."],
  UPLINK_SEIZED_COMMAND: ["figure 4, 11.4", "The uplink is held elsewhere."],
  UPLINK_RELEASE_INDICATION: ["figures 6b to 6f", "The talker has let go of the uplink, or is lost."],
  UPLINK_RELEASE_COMMAND: ["figure 6, 11.4", "The uplink is free; a talker in this BSS loses it."],
  EMERGENCY_RESET_INDICATION: ["figures 4c and 4e", "A subscriber asks to end emergency mode."],
  EMERGENCY_RESET_COMMAND: ["figures 4c and 4e", "Emergency mode has ended."],
  VGCS_ADDITIONAL_INFO: ["4.2.2.1, figure 4d", "Gives the BSS the talker's information to broadcast."],
  CLEAR_REQUEST: ["figure 6g", "The BSS asks for a connection or a cell to be cleared."],
  CLEAR_COMMAND: ["figures 6b to 7", "Clears a connection, a cell, or the BSS's part in a call."],
  CLEAR_COMPLETE: ["figures 6b to 7", "It is cleared."],
  PAGING: ["11.3.1.3 c", "Has the BSS page a mobile, also within group calls."],
  HANDOVER_PERFORMED: ["TS 48.008", "A connection has changed cell within the BSS."],
  VGCS_SMS: ["11.3.9.1, figure 7f", "Gives the BSS a short message for everyone in the call."],
};

const MAP: Table = {
  SEND_ROUTING_INFO: ["TS 29.002", "Asks the HLR where a called number is."],
  SEND_ROUTING_INFO_RES: ["TS 29.002", "The called subscriber's IMSI and MSC."],
  MO_FORWARD_SM: ["TS 23.040", "Takes a short message towards the service centre."],
  SUBMIT_REPORT: ["11.3.9.1", "The service centre has stored the message, or refuses it."],
  SEND_ROUTING_INFO_FOR_SM: ["TS 23.040", "Asks the HLR where a recipient is."],
  SEND_ROUTING_INFO_FOR_SM_RES: ["TS 23.040", "The recipient's IMSI and MSC."],
  MT_FORWARD_SM: ["11.3.9.2", "Brings a short message to its recipient's MSC."],
  MT_FORWARD_SM_RES: ["11.3.9.2", "The recipient has the message, or was not reached."],
  REPORT_SM_DELIVERY_STATUS: ["TS 23.040", "Tells the HLR that a message waits for a subscriber."],
  READY_FOR_SM: ["TS 23.040", "A subscriber for whom a message waits can be reached."],
  ALERT_SERVICE_CENTRE: ["TS 23.040", "Has the service centre try its waiting messages now."],
  PREPARE_GROUP_CALL: ["11.4, 11.5, figure 2", "The anchor asks a relay to take part in a call."],
  PREPARE_GROUP_CALL_ACK: ["11.5, figure 2", "The relay gives a group call number, or refuses."],
  SEND_GROUP_CALL_END_SIGNAL: ["11.5, figure 2", "The relay is ready: conversation can start."],
  SEND_GROUP_CALL_END_SIGNAL_ACK: ["11.4, figure 7", "The anchor ends the call at a relay."],
  ABORT: ["11.4, 11.5", "The relay is out of the call."],
  PROCESS_GROUP_CALL_SIGNALLING: ["11.5, figure 5", "A relay passes a request or a release to the anchor."],
  FORWARD_GROUP_CALL_SIGNALLING: ["11.4, figure 5", "The anchor passes a decision or a change to a relay."],
  UPDATE_LOCATION: ["TS 29.002", "The VLR tells the HLR where a subscriber is."],
  UPDATE_LOCATION_ACK: ["TS 29.002", "The HLR gives the subscriber's groups and rights."],
  CANCEL_LOCATION: ["TS 29.002", "The subscriber has registered elsewhere."],
  SEND_AUTHENTICATION_INFO: ["TS 29.002", "The VLR asks for a challenge and its key."],
  SEND_AUTHENTICATION_INFO_ACK: ["TS 29.002", "The HLR gives a challenge and its key."],
  MT_FORWARD_SM_FOR_VGCS_REQ: ["11.3.9.1, figure 7f", "Brings a short message to the call's anchor."],
  MT_FORWARD_SM_FOR_VGCS_RES: ["11.3.9.1, figure 7f", "Says whether the call is on-going, and names its dispatchers."],
};

const ISUP: Table = {
  IAM: ["figures 2 and 3, 11.3.1.5", "Sets up a circuit: to a relay, to the anchor, or for a telephone call."],
  ACM: ["11.3.1.5", "The called party is being alerted."],
  ANM: ["figures 2 and 3", "The circuit is answered."],
  CPG: ["TS 42.068 4 p", "Emergency mode has begun or ended, or a dispatcher holds or retrieves the call."],
  REL: ["11.4, figure 7", "Releases a circuit."],
};

/** No standard gives these a format. */
const UNENCODED: Table = {
  MORE_MESSAGES_TO_SEND: [OWN, "Further messages now wait for a recipient who is being paged."],
  DELIVERY_REPORT: ["11.3.9.1, figure 7f", "Tells the service centre what became of a message."],
  HANDOVER_REQUEST: [OWN, "A connection has come from another BSS."],
  HANDOVER_ACKNOWLEDGE: [OWN, "The connection may go on in its new cell."],
  HANDOVER_REQUIRED: ["TS 48.008 3.1.5.1", "The mobile has come into a cell of another BSS."],
  PREPARE_HANDOVER: ["TS 48.008 3.1.5.2", "The new cell is to expect the mobile."],
  PREPARE_HANDOVER_ACK: ["TS 48.008 3.1.5.2", "The new cell expects the mobile, or cannot take it."],
  HANDOVER_COMMAND: ["TS 48.008 3.1.5.3", "The mobile is to go to the new cell."],
  HANDOVER_REQUIRED_REJECT: ["TS 48.008 3.1.5.1", "The new cell could not be prepared."],
  HANDOVER_FAILURE: [OWN, "The new cell cannot take the connection."],
  CELL_AVAILABLE: [OWN, "A cell that had failed or was full can take calls again."],
  GCR_RESTORE: [OWN, "Tells a GCR, when its link opens, which calls are on-going."],
  VLR_RESTORE: [OWN, "Gives a VLR, when its link opens, what its MSC knows."],
  HLR_RESTORE: [OWN, "Gives the HLR, when its link opens, the locations that a VLR knows."],
  VGCS_ATR_REQ: ["figure 2, 11.4", "Asks the GCR for a call's attributes, and marks the call as on-going."],
  VGCS_ATR_RES: ["figure 2, 11.4", "The call's attributes, or why it cannot be set up."],
  VGCS_TERMIN: ["figure 7", "Tells the GCR that the call has ended."],
  GCR_SMS_INTERROGATION: ["11.3.9.1, figure 7f", "Asks the GCR for a call's status and dispatchers."],
  GCR_SMS_INTERROGATION_RES: ["11.3.9.1, figure 7f", "The call's status and dispatchers."],
  UPDATE_LOCATION_AREA: ["TS 23.012", "The MSC passes a registration to its VLR."],
  UPDATE_LOCATION_AREA_ACK: ["TS 23.012", "The VLR gives the subscriber's data and TMSI."],
  PROCESS_ACCESS_REQ: ["figure 2", "The MSC asks its VLR to admit a subscriber."],
  PROCESS_ACCESS_ACK: ["figure 2", "The VLR admits the subscriber, with a challenge."],
  SEND_INFO_OUT: ["figure 2", "Asks the VLR whether this subscriber may call this group."],
  COMPLETE_CALL: ["figure 2", "The VLR confirms the group ID."],
  SEND_INFO_OUT_REFUSE: ["11.4", "The VLR refuses the group ID."],
  ALLOCATE_GROUP_CALL_NUMBER: ["11.5", "A relay asks its VLR for a number that the anchor can call."],
  ALLOCATE_GROUP_CALL_NUMBER_ACK: ["11.5", "The group call number, if one is left."],
  RELEASE_GROUP_CALL_NUMBER: ["11.5", "The number has been called, and is free again."],
  MESSAGE_TRANSFER: ["11.3.9.1, figure 7f", "The service centre hands a short message to the gateway."],
};

const TABLES: [string | undefined, Table][] = [
  ...Object.entries({ RR, MM, GCC, CC, SMS, BSSMAP, MAP, ISUP }),
  [undefined, UNENCODED],
];

const FACTS = new Map<string, MessageFacts>(
  TABLES.flatMap(([protocol, table]) =>
    Object.entries(table).map(([name, [clause, purpose]]): [string, MessageFacts] => [
      name,
      { protocol, clause: /^(\d|figure)/.test(clause) ? `TS 43.068 ${clause}` : clause, purpose },
    ]),
  ),
);

export const describeMessage = (name: string): MessageFacts | undefined => FACTS.get(name);
