/** What is used of the `smpp` package, which has no types. */
declare module "smpp" {
  export interface Fields {
    command_status?: number;
    sequence_number?: number;
    system_id?: string;
    password?: string;
    message_id?: string;
    sc_interface_version?: number;
    source_addr_ton?: number;
    source_addr_npi?: number;
    source_addr?: string;
    dest_addr_ton?: number;
    dest_addr_npi?: number;
    destination_addr?: string;
    esm_class?: number;
    protocol_id?: number;
    schedule_delivery_time?: string;
    validity_period?: string;
    registered_delivery?: number;
    data_coding?: number;
    short_message?: Buffer;
    message_payload?: Buffer;
    sar_msg_ref_num?: number;
    sar_total_segments?: number;
    sar_segment_seqnum?: number;
    receipted_message_id?: string;
    message_state?: number;
  }

  export interface Pdu extends Fields {
    command: string;
    command_status: number;
    sequence_number: number;
    isResponse(): boolean;
    toBuffer(): Buffer;
    _filter(direction: string): void;
  }

  export const PDU: { new (command: string | Buffer, fields?: Fields): Pdu; maxLength: number };
  export const commands: Record<string, { params?: Record<string, unknown> } | undefined>;
  export const filters: { time: { decode(value: string): Date } };
  export const errors: Record<`ESME_${Status}`, number>;

  // prettier-ignore
  export type Status =
    | "ROK" | "RINVMSGLEN" | "RINVCMDLEN" | "RINVCMDID" | "RINVBNDSTS" | "RALYBND" | "RSYSERR" | "RINVDSTADR"
    | "RINVPASWD" | "RINVSYSID" | "RMSGQFUL" | "RINVESMCLASS" | "RSUBMITFAIL" | "RTHROTTLED" | "RINVSCHED"
    | "RINVEXPIRY" | "RX_P_APPN" | "RX_R_APPN" | "RINVTLVVAL";
}
