// What a GCR does (TS 43.068 11.4 and 11.5), in the terms of proto/registers.proto.
const { createCipheriv, createHmac, randomBytes } = require("node:crypto");

/** From the lowest eMLPP level, whose code is 1. */
const PRIORITIES = ["4", "3", "2", "1", "0", "B", "A"];

const xor = (a, b) => a.map((octet, at) => octet ^ b[at]);

/** MILENAGE's f3 (TS 35.206). */
function f3(key, op, challenge) {
  const aes = createCipheriv("aes-128-ecb", key, null).setAutoPadding(false);
  const opc = xor(aes.update(op), op);
  const input = xor(aes.update(xor(challenge, opc)), opc);
  const rotated = Buffer.concat([input.subarray(4), input.subarray(0, 4)]);
  rotated[15] ^= 2;
  return xor(aes.update(rotated), opc);
}

/** See "Keys" in docs/lab.md. */
function cipherFor({ groupId, keyNumber }, keySeed) {
  const derive = (label) => createHmac("sha256", keySeed).update(label).digest().subarray(0, 16);
  const digits = randomBytes(5).toString("hex").slice(0, 9);
  const challenge = Buffer.from(`${`f${digits}`.repeat(3)}ff`, "hex");
  const vstk = f3(derive(`group ${groupId} ${keyNumber}`), derive("op"), challenge);
  return { keyNumber, vstkRand: Buffer.from(`${digits}0`, "hex"), vstk };
}

/** Has a method for each message that it takes, which returns the answer if there is one. */
class Register {
  ongoing = new Set();

  constructor(provisioning) {
    this.provisioning = provisioning;
  }

  gcrRestore({ ongoing = [] }) {
    this.ongoing = new Set(ongoing);
  }

  vgcsTermin({ call }) {
    this.ongoing.delete(call);
  }

  vgcsAtrReq(query) {
    const { request, call, groupId, cell, dispatcher } = query;
    const record = this.provisioning.records.find((each) =>
      call === undefined ? each.groupId === groupId && each.originateFrom.includes(cell) : each.reference === call,
    );
    const answer = (fields) => ({ vgcsAtrRes: { request, call: record?.reference ?? call, ...fields } });
    if (!record) return answer({ cause: "NO_SUCH_CALL" });
    if (dispatcher !== undefined && !record.dispatchers.mayOriginate.includes(dispatcher)) {
      return answer({ cause: "REQUESTED_OPTION_NOT_AUTHORIZED" });
    }
    if (this.isBusy(record, query)) return answer({ cause: "USER_BUSY" });
    this.ongoing.add(record.reference);
    return answer({ attributes: this.attributes(record) });
  }

  gcrSmsInterrogation({ request, call }) {
    const record = this.provisioning.records.find(({ reference }) => reference === call);
    if (!record) return { gcrSmsInterrogationRes: { request, call, cause: "NO_SUCH_CALL" } };
    const { called, mayOriginate, mayTerminate } = record.dispatchers;
    const dispatchers = [...new Set([...called, ...mayOriginate, ...mayTerminate])];
    return { gcrSmsInterrogationRes: { request, call, ongoing: this.ongoing.has(call), dispatchers } };
  }

  isAnchor(record) {
    return record.anchor === this.provisioning.msc;
  }

  /** A relay that asks by reference is being prepared for a call that its own caller may have marked. */
  isBusy(record, { call }) {
    return this.ongoing.has(record.reference) && (call === undefined || this.isAnchor(record));
  }

  attributes(record) {
    const { groupId, anchor, cells, relays, noActivity, maxTalk, dispatchers } = record;
    return {
      ...{ groupId, anchor, cells, relays, noActivity, maxTalk },
      priority: PRIORITIES.indexOf(String(record.priority)) + 1,
      onDemand: record.channels === "onDemand",
      acknowledge: record.acknowledged,
      cipher: record.ciphered && this.isAnchor(record) ? cipherFor(record, this.provisioning.keySeed) : undefined,
      called: dispatchers.called,
      mayTerminate: dispatchers.mayTerminate,
    };
  }
}

module.exports = { Register };
