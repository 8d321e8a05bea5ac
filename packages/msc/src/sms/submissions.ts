/** Short messages from the mobiles in this area, on their way to the service centre. */
import type { Timer } from "@vgcs/element";
import { type RpData, seconds, type SubmitReport } from "@vgcs/protocol";
import type { MobileConnection, ConnectionUser } from "../connections/mobile-connection";
import type { MscContext, MscPart } from "../context";
import { ConnectionKeeper } from "./connection-keeper";

const REPORT_WITHIN = seconds(10);

interface Submission extends ConnectionUser {
  connection: MobileConnection;
  id: string;
  more: boolean;
  timer: Timer;
}

export class Submissions implements MscPart {
  /** The submissions that wait for their reports, by the sender's number. A mobile sends one at a time. */
  private readonly open = new Map<string, Submission>();
  private readonly keeper: ConnectionKeeper;

  constructor(private readonly msc: MscContext) {
    this.keeper = new ConnectionKeeper(msc.host);
  }

  /** Refuses a message from a mobile that has not been identified. */
  onRpData(connection: MobileConnection, data: RpData): boolean {
    const originator = connection.subscriber?.msisdn;
    if (originator === undefined) return false;
    // The gateway of a standard A interface names a submission by its TPDU, and does not know the sender's number.
    const { shortMessage } = data;
    const lacksNumber = this.msc.provisioning.standard && shortMessage.id.startsWith("-");
    const id = lacksNumber ? originator + shortMessage.id : shortMessage.id;
    this.submit(connection, originator, { ...data, shortMessage: { ...shortMessage, id } });
    return true;
  }

  /** TS 24.011 5.4: on the standard A interface, the mobile says only after the answer that no message follows. */
  onNoMore(connection: MobileConnection): void {
    this.keeper.release(connection);
  }

  onSubmitReport(report: SubmitReport): void {
    if (this.open.get(report.originator)?.id === report.id) this.answer(report);
  }

  linkDown(peer: string): void {
    if (peer !== this.msc.provisioning.smsGmsc) return;
    for (const [originator, { id }] of this.open) this.answer({ originator, id, cause: "networkFailure" });
  }

  private submit(connection: MobileConnection, originator: string, { shortMessage, more = false }: RpData): void {
    const { host, provisioning } = this.msc;
    const { id } = shortMessage;
    const fail = () => this.answer({ originator, id, cause: "networkFailure" });
    const timer = host.after(REPORT_WITHIN, fail);
    const submission = { connection, id, more, timer, closed: () => this.forget(originator) };
    connection.hold(submission);
    this.forget(originator);
    this.open.set(originator, submission);
    this.keeper.release(connection);
    if (!host.isUp(provisioning.smsGmsc)) return fail();
    host.send(provisioning.smsGmsc, { type: "MO_FORWARD_SM", originator, shortMessage, furtherParts: [] });
  }

  private answer({ originator, id, call, cause }: SubmitReport): void {
    const submission = this.open.get(originator);
    if (!submission) return;
    const { connection, more } = submission;
    connection.send(cause ? { type: "RP_ERROR", id, cause } : { type: "RP_ACK", id, call });
    if (more && !cause) this.keeper.keep(connection);
    this.forget(originator);
  }

  private forget(originator: string): void {
    const submission = this.open.get(originator);
    this.open.delete(originator);
    submission?.timer.cancel();
    submission?.connection.letGo(submission);
  }
}
