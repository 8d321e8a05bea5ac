/** Says of each file under a folder what it is, so that none is passed over in silence. */
import { InputError } from "./reader/errors";
import { type FileKind, kindOf } from "./reader/kinds";
import { isNull, type Node, plainOf } from "./reader/nodes";
import { documentsOf } from "./reader/parse";
import { readText } from "./reader/text";
import { isScenario, misshape } from "./scenario/misshapen";

/** What a file can be, in words for one and for several. Those that most often hide a mistake come first. */
const SORTS = {
  empty: ["empty file", "empty files"],
  unknown: ["YAML or JSON file of no known kind", "YAML or JSON files of no known kind"],
  documents: ["file of several documents", "files of several documents"],
  "load profile": ["load profile", "load profiles"],
  topology: ["topology", "topologies"],
  override: ["override", "overrides"],
  result: ["file of results", "files of results"],
  other: ["file not named .yaml, .yml or .json", "files not named .yaml, .yml or .json"],
} as const;

const MOST_NAMED = 3;

export interface PassedOver {
  file: string;
  sort: keyof typeof SORTS;
}

function isResult(root: Node): boolean {
  const format = root.kind === "map" && root.entries.find(({ key }) => key.text === "format")?.value;
  return format ? /^vgcs-\w+\/\d+$/.test(String(plainOf(format))) : false;
}

/** `unreadable` may be of any kind. Several documents are how Kubernetes manifests come. */
export function sortOf(file: string): FileKind | PassedOver["sort"] | "unreadable" {
  if (!/\.(ya?ml|json)$/i.test(file)) return "other";
  const documents: Node[] = [];
  try {
    for (const document of documentsOf(readText(file), file, [])) documents.push(document);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (documents.length < 2) return "unreadable";
  }
  const [root, second] = documents;
  if (second) return documents.some((each) => isScenario(each) || misshape(each)) ? "scenario" : "documents";
  if (!root || isNull(root)) return "empty";
  if (isResult(root)) return "result";
  return misshape(root) ? "scenario" : (kindOf(root) ?? "unknown");
}

/** One line that counts the files, and names those of which there are few of a sort. */
export function passedOverText(files: readonly PassedOver[]): string {
  const parts = Object.entries(SORTS).flatMap(([sort, [one, several]]) => {
    const names = files.filter((each) => each.sort === sort).map(({ file }) => file);
    if (names.length === 0) return [];
    const counted = `${names.length.toLocaleString("en")} ${names.length === 1 ? one : several}`;
    return names.length > MOST_NAMED ? counted : `${counted} (${names.join(", ")})`;
  });
  return `Passed over ${files.length.toLocaleString("en")} ${files.length === 1 ? "file" : "files"}: ${parts.join("; ")}.`;
}
