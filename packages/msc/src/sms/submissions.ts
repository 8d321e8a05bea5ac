/** Short messages from the mobiles in this area, on their way to the service centre. */
import type { Timer } from "@vgcs/element";
import { type RpData, seconds, type SubmitReport } from "@vgcs/protocol";
import type { Connection, ConnectionUser } from "../connection";
import type { Exchange, Service } from "../seams";
import { Linger } from "./linger";

const REPORT_WITHIN = seconds(10);

interface Submission extends ConnectionUser {
  connection: Connection;
  id: string;
  more: boolean;
  timer: Timer;
}

export class Submissions implements Service {
  /** By the sender's number: a mobile sends one at a time. */
  private readonly open = new Map<string, Submission>();
  private readonly linger: Linger;

  constructor(private readonly msc: Exchange) {
    this.linger = new Linger(msc.host);
  }

  /** Refuses a message from a mobile that has not been identified. */
  onRpData(connection: Connection, data: RpData): boolean {
    const originator = connection.subscriber?.msisdn;
    if (originator === undefined) return false;
    this.submit(connection, originator, data);
    return true;
  }

  onSubmitReport(report: SubmitReport): void {
    if (this.open.get(report.originator)?.id === report.id) this.answer(report);
  }

  linkDown(peer: string): void {
    if (peer !== this.msc.provisioning.smsGmsc) return;
    for (const [originator, { id }] of this.open) this.answer({ originator, id, cause: "networkFailure" });
  }

  private submit(connection: Connection, originator: string, { shortMessage, more = false }: RpData): void {
    const { host, provisioning } = this.msc;
    const { id } = shortMessage;
    const fail = () => this.answer({ originator, id, cause: "networkFailure" });
    const timer = host.after(REPORT_WITHIN, fail);
    const submission = { connection, id, more, timer, closed: () => this.forget(originator) };
    connection.hold(submission);
    this.forget(originator);
    this.open.set(originator, submission);
    this.linger.end(connection);
    if (!host.isUp(provisioning.smsGmsc)) return fail();
    host.send(provisioning.smsGmsc, { type: "MO_FORWARD_SM", originator, shortMessage, furtherParts: [] });
  }

  private answer({ originator, id, call, cause }: SubmitReport): void {
    const submission = this.open.get(originator);
    if (!submission) return;
    const { connection, more } = submission;
    connection.send(cause ? { type: "RP_ERROR", id, cause } : { type: "RP_ACK", id, call });
    if (more && !cause) this.linger.begin(connection);
    this.forget(originator);
  }

  private forget(originator: string): void {
    const submission = this.open.get(originator);
    this.open.delete(originator);
    submission?.timer.cancel();
    submission?.connection.letGo(submission);
  }
}
