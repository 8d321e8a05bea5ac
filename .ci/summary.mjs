// Prints the last line of a CI run from Jest's results. A skipped test, or a check that failed, counts as a failure.
import { existsSync, readFileSync } from "node:fs";

const [failedChecks, ...files] = process.argv.slice(2);
const runs = files.filter((file) => existsSync(file)).map((file) => JSON.parse(readFileSync(file, "utf8")));
const sum = (...keys) => runs.reduce((total, run) => keys.reduce((part, key) => part + run[key], total), 0);

const failedTests = sum("numFailedTests", "numPendingTests", "numRuntimeErrorTestSuites");
const failed = Math.max(failedTests, Number(failedChecks));
console.log(`${sum("numPassedTests")} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
