/** The messages of RSL: TS 48.058 clause 8, and those of ip.access for speech over RTP. */
import { type Element, required, Table, type Tagging } from "../coding/table";
import * as ie from "./elements";

/** 12.4: an element that a message does not need is ignored if it is unknown or invalid. */
const TAGGING: Tagging = { tagBits: 8, unknown: ie.extentOf, lenient: true };

/** 9.1: the first octet, whose last bit says that the BTS only passes the message on. */
const [LINK, TRANSPARENT, DEDICATED, COMMON, TRANSCEIVER, IP_ACCESS] = [0x02, 0x03, 0x08, 0x0c, 0x10, 0x7e];

const message = <F extends Record<string, Element<unknown>>>(discriminator: number, code: number, fields: F) => ({
  discriminator,
  code,
  fields,
  table: new Table(TAGGING, fields),
});

const ON_CHANNEL = { channel: required(ie.channel) };
const ON_LINK = { ...ON_CHANNEL, link: required(ie.link) };
const WITH_DATA = { ...ON_LINK, layer3: required(ie.layer3) };
const WITH_CAUSE = { ...ON_CHANNEL, cause: required(ie.cause) };
const REMOTE_END = {
  remoteHost: ie.remoteHost,
  remotePort: ie.remotePort,
  speechMode: ie.speechMode,
  payloadType: ie.payloadType,
};
const LOCAL_END = { ...ON_CHANNEL, stream: ie.stream, localHost: ie.localHost, localPort: ie.localPort };

export const RSL_MESSAGES = {
  /** 8.3.1 */
  DATA_REQUEST: message(TRANSPARENT, 0x01, WITH_DATA),
  /** 8.3.2 */
  DATA_INDICATION: message(TRANSPARENT, 0x02, WITH_DATA),
  /** 8.3.3 */
  ERROR_INDICATION: message(LINK, 0x03, { ...ON_LINK, cause: required(ie.linkCause) }),
  /** 8.3.4 */
  ESTABLISH_REQUEST: message(LINK, 0x04, ON_LINK),
  /** 8.3.5 */
  ESTABLISH_CONFIRM: message(LINK, 0x05, ON_LINK),
  /** 8.3.6 */
  ESTABLISH_INDICATION: message(LINK, 0x06, { ...ON_LINK, layer3: ie.layer3 }),
  /** 8.3.7 */
  RELEASE_REQUEST: message(LINK, 0x07, { ...ON_LINK, mode: required(ie.releaseMode) }),
  /** 8.3.8 */
  RELEASE_CONFIRM: message(LINK, 0x08, ON_LINK),
  /** 8.3.9 */
  RELEASE_INDICATION: message(LINK, 0x09, ON_LINK),
  /** 8.3.10 */
  UNIT_DATA_REQUEST: message(TRANSPARENT, 0x0a, WITH_DATA),

  /** 8.4.1 */
  CHANNEL_ACTIVATION: message(DEDICATED, 0x21, {
    ...ON_CHANNEL,
    activation: required(ie.activation),
    mode: required(ie.mode),
    identification: ie.identification,
    encryption: ie.encryption,
    handoverReference: ie.handoverReference,
    bsPower: ie.bsPower,
    msPower: ie.msPower,
    timingAdvance: ie.timingAdvance,
    msPowerParameters: ie.msPowerParameters,
  }),
  /** 8.4.2 */
  CHANNEL_ACTIVATION_ACK: message(DEDICATED, 0x22, { ...ON_CHANNEL, frame: required(ie.frame) }),
  /** 8.4.3 */
  CHANNEL_ACTIVATION_NACK: message(DEDICATED, 0x23, WITH_CAUSE),
  /** 8.4.4 */
  CONNECTION_FAILURE_INDICATION: message(DEDICATED, 0x24, WITH_CAUSE),
  /** 8.4.5 */
  DEACTIVATE_SACCH: message(DEDICATED, 0x25, ON_CHANNEL),
  /** 8.4.6 */
  ENCRYPTION_COMMAND: message(DEDICATED, 0x26, {
    ...ON_CHANNEL,
    encryption: required(ie.encryption),
    link: required(ie.link),
    layer3: required(ie.layer3),
  }),
  /** 8.4.9 */
  MODE_MODIFY: message(DEDICATED, 0x29, { ...ON_CHANNEL, mode: required(ie.mode), encryption: ie.encryption }),
  /** 8.4.10 */
  MODE_MODIFY_ACK: message(DEDICATED, 0x2a, ON_CHANNEL),
  /** 8.4.11 */
  MODE_MODIFY_NACK: message(DEDICATED, 0x2b, WITH_CAUSE),
  /** 8.4.14 */
  RF_CHANNEL_RELEASE: message(DEDICATED, 0x2e, ON_CHANNEL),
  /** 8.4.15 */
  MS_POWER_CONTROL: message(DEDICATED, 0x2f, { ...ON_CHANNEL, msPower: required(ie.msPower) }),
  /** 8.4.16 */
  BS_POWER_CONTROL: message(DEDICATED, 0x30, { ...ON_CHANNEL, bsPower: required(ie.bsPower) }),
  /** 8.4.19 */
  RF_CHANNEL_RELEASE_ACK: message(DEDICATED, 0x33, ON_CHANNEL),
  /** 8.4.20 */
  SACCH_INFO_MODIFY: message(DEDICATED, 0x34, {
    ...ON_CHANNEL,
    informationType: required(ie.informationType),
    layer3: ie.layer3,
  }),
  /** 8.4.21 */
  TALKER_DETECTION: message(DEDICATED, 0x35, { ...ON_CHANNEL, accessDelay: ie.accessDelay }),
  /** 8.4.22 */
  LISTENER_DETECTION: message(DEDICATED, 0x36, { ...ON_CHANNEL, accessDelay: ie.accessDelay }),

  /** 8.5.1 */
  BCCH_INFORMATION: message(COMMON, 0x11, {
    ...ON_CHANNEL,
    informationType: required(ie.informationType),
    block: ie.bcchBlock,
  }),
  /** 8.5.2 */
  CCCH_LOAD_INDICATION: message(COMMON, 0x12, { ...ON_CHANNEL, pagingLoad: ie.pagingLoad }),
  /** 8.5.3 */
  CHANNEL_REQUIRED: message(COMMON, 0x13, {
    ...ON_CHANNEL,
    request: required(ie.request),
    accessDelay: required(ie.accessDelay),
  }),
  /** 8.5.5 */
  PAGING_COMMAND: message(COMMON, 0x15, {
    ...ON_CHANNEL,
    pagingGroup: required(ie.pagingGroup),
    identity: required(ie.identity),
    channelNeeded: ie.channelNeeded,
    priority: ie.priority,
  }),
  /** 8.5.6 */
  IMMEDIATE_ASSIGN_COMMAND: message(COMMON, 0x16, { ...ON_CHANNEL, block: required(ie.assignmentBlock) }),
  /** 8.5.10 */
  NOTIFICATION_COMMAND: message(COMMON, 0x1f, {
    ...ON_CHANNEL,
    command: required(ie.command),
    call: ie.call,
    groupChannel: ie.groupChannel,
  }),

  /** 8.6.1 */
  RF_RESOURCE_INDICATION: message(TRANSCEIVER, 0x19, { resources: required(ie.resources) }),
  /** 8.6.2 */
  SACCH_FILLING: message(TRANSCEIVER, 0x1a, { informationType: required(ie.informationType), layer3: ie.layer3 }),
  /** 8.6.4 */
  ERROR_REPORT: message(TRANSCEIVER, 0x1c, { cause: required(ie.cause), erroneous: ie.erroneous }),

  /** The defaults for power control. */
  MEASUREMENT_DEFAULTS: message(TRANSCEIVER, 0x60, { msPower: ie.msPower, bsPower: ie.bsPower }),
  /** These create, modify and delete a channel's RTP stream. */
  CRCX: message(IP_ACCESS, 0x70, { ...ON_CHANNEL, ...REMOTE_END }),
  CRCX_ACK: message(IP_ACCESS, 0x71, LOCAL_END),
  CRCX_NACK: message(IP_ACCESS, 0x72, WITH_CAUSE),
  MDCX: message(IP_ACCESS, 0x73, { ...ON_CHANNEL, stream: ie.stream, ...REMOTE_END }),
  MDCX_ACK: message(IP_ACCESS, 0x74, LOCAL_END),
  MDCX_NACK: message(IP_ACCESS, 0x75, WITH_CAUSE),
  DLCX_INDICATION: message(IP_ACCESS, 0x76, {
    ...ON_CHANNEL,
    stream: ie.stream,
    statistics: ie.statistics,
    cause: ie.cause,
  }),
  DLCX: message(IP_ACCESS, 0x77, { ...ON_CHANNEL, stream: ie.stream }),
  DLCX_ACK: message(IP_ACCESS, 0x78, { ...ON_CHANNEL, stream: ie.stream, statistics: ie.statistics }),
};
