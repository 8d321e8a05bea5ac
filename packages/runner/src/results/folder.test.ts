import { folderNames } from "./folder";

test("a scenario's folder is named after its file", () => {
  expect(folderNames(["lab/late-entry.yaml", "/else/token.json"])).toEqual(["late-entry", "token"]);
});

test("files of one name get the folders in which they differ", () => {
  const files = ["/lab/race.yaml", "/lab/sms/race.yaml", "/lab/voice/deep/Race.yml", "/lab/sms/other.yaml"];
  expect(folderNames(files)).toEqual(["race", "sms-race", "voice-deep-Race", "other"]);
});

test("no name is given twice, or taken from the run's own files", () => {
  const files = ["/a/x.yaml", "/a/x.json", "/a/x-2.yaml", "/a/junit.xml.yaml", "/a/...yaml"];
  expect(folderNames(files)).toEqual(["x", "x-2", "x-2-2", "junit.xml-2", "..-2"]);
});
