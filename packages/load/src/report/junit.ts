/** `junit.xml`: one test case for the run as such, and one for each threshold. */
import { pathText, xmlAttributes, xmlEscaped } from "@vgcs/report";
import type { LoadResult } from "../result";
import { incompleteness, searchText, thresholdText } from "./phrases";
import { summaryLines } from "./text";

interface Case {
  name: string;
  failure?: string;
  detail?: readonly string[];
}

function cases(result: LoadResult): Case[] {
  const { ending, search } = result;
  const run = {
    name: "the run is complete",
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

export function junitText(result: LoadResult): string {
  const all = cases(result);
  const file = pathText(result.file);
  const failures = all.filter(({ failure }) => failure !== undefined).length;
  const totals = { tests: all.length, failures, errors: 0, time: (result.durationMs / 1000).toFixed(3) };
  const lines = (texts: readonly string[]) => texts.map(xmlEscaped).join("\n");
  const testCase = ({ name, failure, detail = [] }: Case) => {
    const start = `    <testcase${xmlAttributes({ name, classname: file, file })}`;
    if (failure === undefined) return `${start}/>`;
    return `${start}>\n      <failure${xmlAttributes({ message: failure })}>${lines([failure, ...detail])}</failure>\n    </testcase>`;
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${xmlAttributes({ name: "vgcs load", ...totals })}>`,
    `  <testsuite${xmlAttributes({ name: result.name, ...totals, timestamp: result.startedAt.slice(0, 19) })}>`,
    ...all.map(testCase),
    `    <system-out>${lines([...summaryLines(result), ...result.warnings])}</system-out>`,
    "  </testsuite>",
    "</testsuites>\n",
  ].join("\n");
}
