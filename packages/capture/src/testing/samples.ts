/** A sample of each standard encoding, with what Wireshark should call it. */
import { sent } from "@vgcs/inputs/testing";

const imsi = "001010000000001";
const identity = { tmsi: 0x12345678 };
const challenge = "00112233445566778899aabbccddeeff";
const cipher = { keyNumber: 1, vstkRand: "23553cbe90" };
const msisdn = "4918351000001";
const submit = { id: "m1", tpdu: "01010a810521432599000002c834" };
const deliver = { id: "m1", tpdu: "040c9144770009101000006210102100000002c834" };
const paging = { imsi, reason: "sms", priority: 1 };
const subscriber = {
  imsi,
  msisdn,
  info: "AB",
  groups: [{ groupId: "299", privileged: true }, { groupId: "12345678" }],
};

const up = (message, fields, info, onA = info) => [
  [`driver1 north-1 ${message}`, { connection: 7, ...fields }, info],
  [`north-1 north ${message}`, { connection: 7, ...fields }, onA],
];
const down = (message, fields, info) => [
  [`north north-1 ${message}`, { connection: 7, ...fields }, info],
  [`north-1 driver1 ${message}`, { connection: 7, ...fields }, info],
];
const first = (message, fields, info) => up(message, fields, info, `Complete Layer 3 Information (DTAP) ${info}`);

const rows = [
  ...first("LOCATION_UPDATING_REQUEST", { imsi }, "(MM) Location Updating Request"),
  ...down("LOCATION_UPDATING_ACCEPT", { tmsi: 5 }, "Location Updating Accept"),
  ...down("LOCATION_UPDATING_REJECT", { cause: "unknownSubscriber" }, "Location Updating Reject"),
  ...first("CM_SERVICE_REQUEST", { cell: "n1", identity, service: "groupCall" }, "(MM) CM Service Request"),
  ...down("CM_SERVICE_ACCEPT", {}, "CM Service Accept"),
  ...first("PAGING_RESPONSE", { cell: "n1", identity: { imsi } }, "(RR) Paging Response"),
  ...down("IDENTITY_REQUEST", {}, "Identity Request"),
  ...up("IDENTITY_RESPONSE", { imsi: "00101000000001" }, "Identity Response"),
  ...down("AUTHENTICATION_REQUEST", { challenge }, "Authentication Request"),
  ...up("AUTHENTICATION_RESPONSE", { response: challenge.slice(16) }, "Authentication Response"),
  ...up("SETUP", { groupId: "200", info: "Zug ä" }, "(GCC) Setup"),
  ...first("IMMEDIATE_SETUP", { cell: "n1", identity, groupId: "200" }, "(GCC) Immediate Setup"),
  ...first("IMMEDIATE_SETUP", { cell: "n1", identity, groupId: "200", info: "999999999999" }, "(GCC)"),
  ...down("CONNECT", { priority: 3, smsPrivacy: true }, "(GCC) Connect"),
  ...up("TERMINATION_REQUEST", {}, "Termination Request"),
  ...down("TERMINATION", { cause: "userBusy" }, "(GCC) Termination"),
  ...down("TERMINATION_REJECT", { cause: "notOriginator" }, "Termination Reject"),
  ...down("SET_PARAMETER", { downlinkAttached: true }, "Set Parameter"),
  ...up("CC_SETUP", { transaction: 1, called: "5010001200", info: "hello" }, "(CC) Setup"),
  ...down("CC_SETUP", { transaction: 2, calling: msisdn, priority: 5 }, "(CC) Setup"),
  ...up("ALERTING", { transaction: 2 }, "Alerting"),
  ...down("CC_CONNECT", { transaction: 1 }, "(CC) Connect"),
  ...up("HOLD", { transaction: 1 }, "Hold"),
  ...up("RETRIEVE", { transaction: 1 }, "Retrieve"),
  ...up("START_DTMF", { transaction: 1, digit: "#" }, "Start DTMF"),
  ...up("STOP_DTMF", { transaction: 1 }, "Stop DTMF"),
  ...down("RELEASE", { transaction: 1, cause: "userBusy" }, "(CC) Release"),
  ...up("RP_DATA", { shortMessage: submit }, "RP-DATA (MS to Network)"),
  ...down("RP_ACK", { id: "m1" }, "RP-ACK (Network to MS)"),
  ...down("RP_DATA", { shortMessage: deliver }, "RP-DATA (Network to MS)"),
  ...up("RP_ERROR", { id: "m1", cause: "congestion" }, "RP-ERROR (MS to Network)"),

  ["north-1 n1 SYSTEM_INFORMATION", { inService: true }, "System Information Type 3"],
  ["north-1 n1 NOTIFICATION_NCH", { serial: 3, priority: 3, channel: 9, ...cipher }, "Notification/NCH"],
  ["north-1 n1 NOTIFICATION_FACCH", { priority: 5, channel: 9, emergency: true, ...cipher }, "Notification/FACCH"],
  ["north-1 n1 NOTIFICATION_FACCH", { paging }, "Notification/FACCH"],
  ["north-1 n1 NCH_STATUS", { serial: 3 }, "Paging Request Type 1"],
  ["north-1 n1 PAGING_REQUEST", paging, "Paging Request Type 1"],
  ["north-1 n1 PAGING_REORGANISATION", {}, "System Information Type 6"],
  ["north-1 driver1 IMMEDIATE_ASSIGNMENT", { access: 99_999 }, "Immediate Assignment"],
  ["north-1 driver1 CHANNEL_RELEASE", { cause: "normalClearing", groupChannel: { channel: 9 } }, "Channel Release"],
  ["driver1 north-1 DISCONNECT", {}, "DISC"],
  ["north-1 driver1 CIPHERING_MODE_COMMAND", { challenge }, "Ciphering Mode Command"],
  ...up("CIPHER_MODE_COMPLETE", {}, "Ciphering Mode Complete", "Cipher Mode Complete"),
  ["north-1 driver1 ASSIGNMENT_COMMAND", { dedicated: true, challenge }, "Assignment Command"],
  ...up("ASSIGNMENT_COMPLETE", {}, "Assignment Complete"),
  ["driver1 north-1 NOTIFICATION_RESPONSE", { identity }, "Notification/Response"],
  ["driver1 north-1 PRIORITY_UPLINK_REQUEST", { identity, talkerPriority: "emergency" }, "(RR)"],
  ["north-1 n1 VGCS_UPLINK_GRANT", { access: 5 }, "VGCS Uplink Grant"],
  ["driver1 north-1 TALKER_INDICATION", { identity }, "Talker Indication"],
  ["north-1 n1 UPLINK_BUSY", { talkerPriority: "normal", token: 1 }, "Uplink Busy"],
  ["north-1 n1 UPLINK_FREE", { replyRequest: true }, "Uplink Free"],
  ["driver1 north-1 UPLINK_RELEASE", { cause: "preemption" }, "Uplink Release"],
  ["north-1 n1 ADDITIONAL_INFO", { talkerInfo: "seventeen octets!" }, "VGCS Additional Information"],
  ["north-1 n1 VGCS_RECONFIGURE", { channel: 3, rate: "half", startingTime: 500 }, "VBS/VGCS Reconfigure"],
  ["north-1 driver1 PHYSICAL_INFORMATION", {}, "Physical Information"],
  ["north-1 n1 VGCS_SMS_INFORMATION", { shortMessage: deliver }, "VGCS SMS Information"],

  ["north north-1 VGCS_SETUP", { priority: 3, cipher }, "VGCS/VBS Setup"],
  ["north north-1 VGCS_ASSIGNMENT_REQUEST", { cell: "n1", immediate: true }, "VGCS/VBS Assignment Request"],
  ["north-1 north VGCS_ASSIGNMENT_RESULT", { cell: "n1", rate: "half" }, "VGCS/VBS Assignment Result"],
  ["north-1 north VGCS_ASSIGNMENT_FAILURE", { cell: "n1", cause: "equipmentFailure" }, "VGCS/VBS Assignment Failure"],
  ["north north-1 ASSIGNMENT_REQUEST", { dedicated: true }, "(BSSMAP) Assignment Request"],
  ["north north-1 CIPHER_MODE_COMMAND", { cipher: { challenge } }, "Cipher Mode Command"],
  ["north-1 north UPLINK_REQUEST", { cell: "n1", identity }, "Uplink Request"],
  ["north north-1 UPLINK_REQUEST_ACKNOWLEDGE", { talkerPriority: "normal", emergency: true }, "Request Acknowledge"],
  ["north-1 north UPLINK_REQUEST_CONFIRM", { cell: "n1", identity: { imsi } }, "Confirmation (DTAP) (RR) Talker"],
  ["north north-1 UPLINK_REJECT_COMMAND", { cause: "requestedOptionNotAuthorized" }, "Uplink Reject Command"],
  ["north north-1 UPLINK_SEIZED_COMMAND", { talkerPriority: "privileged" }, "Uplink Seized Command"],
  ["north-1 north UPLINK_RELEASE_INDICATION", { cause: "radioInterfaceFailure" }, "Uplink Release Indication"],
  ["north north-1 UPLINK_RELEASE_COMMAND", { cause: "callControl" }, "Uplink Release Command"],
  ["north north-1 VGCS_ADDITIONAL_INFO", { talkerInfo: "AB" }, "VGCS Additional Information"],
  ["north north-1 VGCS_SMS", { shortMessage: deliver }, "VGCS SMS"],
  ["north-1 north CLEAR_REQUEST", { cause: "preemption" }, "Clear Request"],
  ["north north-1 CLEAR_COMMAND", { cause: "noRadioResourceAvailable" }, "Clear Command"],
  ["north-1 north CLEAR_COMPLETE", {}, "Clear Complete"],
  ["north north-1 PAGING", { ...paging, groupIds: ["200"] }, "Paging"],
  ["north-1 north HANDOVER_PERFORMED", { cell: "n2" }, "Handover Performed"],

  ["north south PREPARE_GROUP_CALL", { priority: 3, cipher }, "invoke prepareGroupCall"],
  ["north west PREPARE_GROUP_CALL", { priority: 7 }, "invoke prepareGroupCall"],
  ["south north PREPARE_GROUP_CALL_ACK", { groupCallNumber: msisdn }, "returnResultLast prepareGroupCall"],
  ["west north PREPARE_GROUP_CALL_ACK", { cause: "noGroupCallNumber" }, "returnError"],
  ["south north SEND_GROUP_CALL_END_SIGNAL", { imsi }, "invoke sendGroupCallEndSignal"],
  [
    "south north PROCESS_GROUP_CALL_SIGNALLING",
    { uplinkRequest: true, talkerPriority: "privileged", additionalInfo: "AB" },
    "processGroupCall",
  ],
  ["north south FORWARD_GROUP_CALL_SIGNALLING", { imsi }, "invoke forwardGroupCallSignalling"],
  ["north south FORWARD_GROUP_CALL_SIGNALLING", { stateAttributes: { downlinkAttached: true } }, "forwardGroupCall"],
  ["north south FORWARD_GROUP_CALL_SIGNALLING", { shortMessage: deliver }, "forwardGroupCall"],
  ["north south SEND_GROUP_CALL_END_SIGNAL_ACK", {}, "returnResultLast sendGroupCallEndSignal"],
  // These two cross the end of the dialogue.
  ["south north PROCESS_GROUP_CALL_SIGNALLING", { uplinkReleaseIndication: true }, "processGroupCall"],
  ["south north ABORT", { cause: "networkFailure" }, "Abort"],
  ["north-vlr hlr UPDATE_LOCATION", { imsi }, "invoke updateLocation"],
  ["hlr north-vlr UPDATE_LOCATION_ACK", { imsi, subscriber }, "insertSubscriberData returnResultLast updateLocation"],
  ["hlr south-vlr CANCEL_LOCATION", { imsi }, "invoke cancelLocation"],
  ["north-vlr hlr SEND_AUTHENTICATION_INFO", { imsi }, "invoke sendAuthenticationInfo"],
  ["hlr north-vlr SEND_AUTHENTICATION_INFO_ACK", { vector: { challenge } }, "returnResultLast sendAuthenticationInfo"],
  ["north hlr SEND_ROUTING_INFO", { msisdn }, "invoke sendRoutingInfo"],
  ["hlr north SEND_ROUTING_INFO_RES", { imsi, msc: "south" }, "returnResultLast sendRoutingInfo"],
  ["north sms-gmsc MO_FORWARD_SM", { originator: msisdn, shortMessage: submit }, "invoke mo-forwardSM"],
  ["sms-gmsc north SUBMIT_REPORT", { id: "m1", cause: "congestion" }, "returnError"],
  ["sms-gmsc hlr SEND_ROUTING_INFO_FOR_SM", { msisdn }, "invoke sendRoutingInfoForSM"],
  ["hlr sms-gmsc SEND_ROUTING_INFO_FOR_SM_RES", { imsi, msc: "north" }, "returnResultLast sendRoutingInfoForSM"],
  ["sms-gmsc north MT_FORWARD_SM", { imsi, shortMessage: deliver, more: true }, "invoke mt-forwardSM"],
  ["north sms-gmsc MT_FORWARD_SM_RES", {}, "returnResultLast mt-forwardSM"],
  ["sms-gmsc north MT_FORWARD_SM_FOR_VGCS_REQ", { shortMessage: deliver }, "invoke mt-ForwardSM-VGCS"],
  [
    "north sms-gmsc MT_FORWARD_SM_FOR_VGCS_RES",
    { ongoing: true, dispatchers: Array(7).fill(msisdn) },
    "returnResultLast mt-ForwardSM-VGCS",
  ],
  ["sms-gmsc hlr REPORT_SM_DELIVERY_STATUS", { msisdn }, "invoke reportSM-DeliveryStatus"],
  ["north hlr READY_FOR_SM", { imsi }, "invoke readyForSM"],
  ["hlr sms-gmsc ALERT_SERVICE_CENTRE", { msisdn }, "invoke alertServiceCentre"],

  [
    "north controller IAM",
    { circuit: 4097, called: "49301000", calling: msisdn, priority: 5, info: "hi" },
    "IAM (CIC 1)",
  ],
  ["north south IAM", { circuit: 258, called: msisdn }, "IAM (CIC 258)"],
  ["controller north ACM", { circuit: 4097 }, "ACM (CIC 1)"],
  ["controller north ANM", { circuit: 4097 }, "ANM (CIC 1)"],
  ["controller north CPG", { circuit: 4097, held: true }, "CPG (CIC 1)"],
  ["controller north REL", { circuit: 4097, cause: "userBusy" }, "REL (CIC 1)"],
];

export const SAMPLES = rows.map(([route, fields, info], t) => ({ line: sent(route, fields, { t }), info }));
