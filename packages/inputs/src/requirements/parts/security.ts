import { ON_DISPLAY, type PartTable } from "./table";

export const SECURITY_PARTS: PartTable = {
  "SEC-1": {
    msc: [
      "sends AUTHENTICATION_REQUEST, then sends CONNECT",
      "gets AUTHENTICATION_RESPONSE, then sends CLEAR_COMMAND|UPLINK_RELEASE_COMMAND cause=authenticationFailure",
    ],
    vlr: ["sends PROCESS_ACCESS_ACK vector"],
    hlr: ["sends UPDATE_LOCATION_ACK|SEND_AUTHENTICATION_INFO_ACK vector"],
    fleet: ["gets AUTHENTICATION_REQUEST, then sends AUTHENTICATION_RESPONSE"],
  },
  "SEC-2": {
    bss: ["sends NOTIFICATION_NCH keyNumber vstkRand", "sends UPLINK_BUSY|UPLINK_FREE ciphered"],
    msc: ["anchor: sends VGCS_SETUP cipher"],
    gcr: ["anchor: sends VGCS_ATR_RES attributes.cipher"],
    fleet: [ON_DISPLAY],
  },
  "SEC-3": {
    bss: ["sends CIPHERING_MODE_COMMAND, then sends CONNECT|CC_SETUP on=dedicated ciphered"],
    msc: ["sends CIPHER_MODE_COMMAND|ASSIGNMENT_REQUEST cipher"],
    vlr: ["sends PROCESS_ACCESS_ACK vector"],
    hlr: ["sends UPDATE_LOCATION_ACK|SEND_AUTHENTICATION_INFO_ACK vector"],
    fleet: ["sends CIPHER_MODE_COMPLETE ciphered"],
  },
  "SEC-4": { bss: ["sends UPLINK_BUSY token", "sends UPLINK_BUSY token, then sends UPLINK_FREE"] },
  "SEC-5": { bss: ["sends UPLINK_BUSY token, then gets PRIORITY_UPLINK_REQUEST token"] },
  "SEC-6": { bss: ["gets PRIORITY_UPLINK_REQUEST token, then sends UPLINK_REQUEST, then sends UPLINK_BUSY token"] },
  "SEC-7": {
    bss: [
      "gets PRIORITY_UPLINK_REQUEST token, then sends no UPLINK_REQUEST",
      "gets PRIORITY_UPLINK_REQUEST token=none, then sends no UPLINK_REQUEST",
      "gets PRIORITY_UPLINK_REQUEST token, then sends UPLINK_REQUEST",
    ],
  },
  "SEC-8": {
    bss: [
      "gets PRIORITY_UPLINK_REQUEST talkerPriority=emergency, then sends UPLINK_BUSY token, then sends UPLINK_REQUEST talkerPriority=emergency",
    ],
    fleet: [
      "sends PRIORITY_UPLINK_REQUEST talkerPriority=emergency, then sends PRIORITY_UPLINK_REQUEST talkerPriority=emergency",
    ],
  },
};
