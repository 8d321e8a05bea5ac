/** The topology's names of cells, and the identities that the standard has for them (TS 48.008 3.2.2.17). */
import type { GatewayHost } from "@vgcs/element";
import type { CellIdentifier } from "@vgcs/gsm";
import type { NetworkSettings, StandardCell, StandardNetwork } from "@vgcs/protocol";

const MOST_LISTED = 8;

const showCell = ({ lac, ci }: { lac?: number; ci: number }) => `${lac === undefined ? "" : `LAC ${lac} `}CI ${ci}`;

export class CellNames {
  private readonly cells: Map<string, StandardCell>;
  private readonly byIdentity = new Map<string, string>();

  /** `bss` is the link's BSS, within which a cell identity needs no location area. */
  constructor(
    private readonly host: GatewayHost,
    private readonly network: NetworkSettings,
    standard: StandardNetwork,
    private readonly bss: string,
    private readonly peer: string,
  ) {
    this.cells = new Map(Object.entries(standard.cells));
    for (const [name, { lac, id: ci, bss: own }] of this.cells) {
      this.byIdentity.set(showCell({ lac, ci }), name);
      if (own === bss) this.byIdentity.set(showCell({ ci }), name);
    }
  }

  identify(name: string): CellIdentifier {
    const cell = this.cells.get(name);
    const { mcc, mnc } = this.network;
    return cell ? { form: "cgi", mcc, mnc, lac: cell.lac, ci: cell.id } : { form: "none" };
  }

  /** None if the identifier names no single cell. If it names one that the topology lacks, that is a mismatch. */
  nameOf(cell: CellIdentifier | undefined): string | undefined {
    if (!cell || !("ci" in cell)) return undefined;
    const { mcc, mnc } = this.network;
    if ("mcc" in cell && (cell.mcc !== mcc || cell.mnc !== mnc)) {
      return this.wrong(`names the network ${cell.mcc}-${cell.mnc}, where the topology has ${mcc}-${mnc}`);
    }
    const name = this.byIdentity.get(showCell(cell));
    if (name !== undefined) return name;
    const own = [...this.cells].filter(([, { bss }]) => bss === this.bss).map(([each]) => this.describe(each));
    const listed = own.slice(0, MOST_LISTED).join(", ") + (own.length > MOST_LISTED ? " and more" : "");
    return this.wrong(`names the cell ${showCell(cell)}, where the topology gives ${this.bss} ${listed}`);
  }

  describe(name: string): string {
    const cell = this.cells.get(name);
    return cell ? `${name} (${showCell({ lac: cell.lac, ci: cell.id })})` : name;
  }

  private wrong(deed: string): undefined {
    const why = `${this.peer} ${deed}`;
    this.host.drop("wrongCell", { why });
    this.host.mismatch(why);
  }
}
