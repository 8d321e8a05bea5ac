/** The commands of docs/reference/messages.md give code that compiles, and that agrees with our codec. */
import { encodeFrame } from "@vgcs/protocol";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { loadSync } from "protobufjs";
import { releaseEnvelopes } from "./promises/support";
import { folderWith, readText, ROOT, startCommand } from "./support/command";
import { describeUnless, findTool } from "./support/tools";

/** For each language: the programs and files that it needs, and the command that runs its program in e2e/protoc. */
const LANGUAGES = {
  Python: {
    needs: ["/usr/bin/python3", "/usr/lib/python3/dist-packages/google/protobuf"],
    echo: "PYTHONPATH=python /usr/bin/python3 echo.py",
  },
  Go: {
    needs: ["go", "protoc-gen-go", "/usr/share/gocode/src/google.golang.org/protobuf"],
    echo: 'GO111MODULE=off GOPATH="$PWD/go:/usr/share/gocode" go run echo.go',
  },
  "C++": {
    needs: ["g++", "/usr/include/google/protobuf/message.h"],
    echo: "g++ -I cpp echo.cc cpp/*.o -lprotobuf -o echo && ./echo",
  },
  Java: {
    needs: ["javac", "java", "/usr/share/java/protobuf.jar"],
    echo: "java -cp java:/usr/share/java/protobuf.jar Echo.java",
  },
};

const causes = loadSync(join(ROOT, "proto/common.proto")).lookupEnum("vgcs.Cause").values;

/**
 * A program prints for each envelope: the name of its body; its octets, encoded anew without any field that the
 * generated code does not know; and, through the typed accessors, the connection and cause of a CLEAR_COMMAND.
 */
const samples = releaseEnvelopes().map(({ frame }) => {
  const { type, connection, cause } = frame.message;
  const octets = Buffer.from(encodeFrame(frame)).toString("hex");
  const clear = type === "CLEAR_COMMAND" ? [connection, causes[cause.replace(/[A-Z]/g, "_$&").toUpperCase()]] : [0, 0];
  return { octets, printed: [type.toLowerCase(), octets, ...clear].join(" ") };
});

function documentedCommands(language: string): string {
  const [, section] = readText(ROOT, "docs/reference/messages.md").split(`\n### ${language}\n`);
  return section.split(/^```.*\n/m)[1];
}

for (const [language, { needs, echo }] of Object.entries(LANGUAGES)) {
  const absent = ["protoc", ...needs].filter((need) => !(need.startsWith("/") ? existsSync(need) : findTool(need)));

  describeUnless(absent.length > 0 ? `${absent.join(" and ")} not found` : undefined)(language, () => {
    test("the generated code compiles, and reads and writes what our codec encodes", async () => {
      const folder = folderWith({ "envelopes.txt": samples.map(({ octets }) => `${octets}\n`).join("") });
      cpSync(join(ROOT, "proto"), join(folder, "proto"), { recursive: true });
      cpSync(join(__dirname, "protoc"), folder, { recursive: true });
      const shell = (script: string) => startCommand(folder, "sh", ["-ec", script]).ended;

      expect(await shell(documentedCommands(language))).toEqual({ code: 0, output: "" });
      const { code, output } = await shell(`${echo} < envelopes.txt`);
      expect(output.trimEnd().split("\n")).toEqual(samples.map(({ printed }) => printed));
      expect(code).toBe(0);
    });
  });
}
