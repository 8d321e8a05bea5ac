/** `junit.xml`: one test case for the run as such, and one for each threshold. */
import { pathText, xmlAttributes, xmlEscaped } from "@vgcs/report";
import type { LoadResult } from "../result";
import { incompleteness, searchText, thresholdText } from "./phrases";
import { summaryLines } from "./text";

const COMPLETE = "the run is complete";

interface Case {
  name: string;
  failure?: string;
  /** The failure is no verdict on the network. */
  isError?: boolean;
  detail?: readonly string[];
}

function cases(result: LoadResult): Case[] {
  const { ending, search } = result;
  const run = {
    name: COMPLETE,
    isError: ending.reason === "interrupted" || result.offeredNothing,
    failure: incompleteness(result),
    detail: "log" in ending ? ending.log : [],
  };
  const thresholds = result.thresholds.map((threshold) => ({
    name: `${threshold.name} ${threshold.limit}`,
    failure: threshold.held ? undefined : thresholdText(threshold),
  }));
  const failure = search?.highestRate === null ? searchText(search) : undefined;
  return [run, ...thresholds, ...(search ? [{ name: "some rate keeps the thresholds", failure }] : [])];
}

type Run = Pick<LoadResult, "name" | "file" | "startedAt" | "durationMs">;

function documentOf(run: Run, all: readonly Case[], output: readonly string[]): string {
  const file = pathText(run.file);
  const bad = all.filter(({ failure }) => failure !== undefined);
  const errors = bad.filter(({ isError }) => isError).length;
  const totals = { tests: all.length, failures: bad.length - errors, errors, time: (run.durationMs / 1000).toFixed(3) };
  const lines = (texts: readonly string[]) => texts.map(xmlEscaped).join("\n");
  const testCase = ({ name, failure, isError, detail = [] }: Case) => {
    const start = `    <testcase${xmlAttributes({ name, classname: file, file })}`;
    if (failure === undefined) return `${start}/>`;
    const tag = isError ? "error" : "failure";
    return `${start}>\n      <${tag}${xmlAttributes({ message: failure })}>${lines([failure, ...detail])}</${tag}>\n    </testcase>`;
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${xmlAttributes({ name: "vgcs load", ...totals })}>`,
    `  <testsuite${xmlAttributes({ name: run.name, ...totals, timestamp: run.startedAt.slice(0, 19) })}>`,
    ...all.map(testCase),
    `    <system-out>${lines(output)}</system-out>`,
    "  </testsuite>",
    "</testsuites>\n",
  ].join("\n");
}

export const junitText = (result: LoadResult): string =>
  documentOf(result, cases(result), [...summaryLines(result), ...result.warnings]);

/** For a run that ended without a result. */
export function junitErrorText(run: Run, why: string): string {
  const [failure, ...detail] = why.split("\n");
  return documentOf(run, [{ name: COMPLETE, failure, detail, isError: true }], []);
}
