import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { version } from "../../../package.json";
import { folderWith, readText } from "../../support/command";
import { example, expectLoadCarried, printedBy, resultsIn, startVgcs, succeeds } from "../support";
import { describeWithEngine, engine, tool } from "./support";

const IMAGE = `localhost/vgcs-testbed:${version}`;

/** Follows the manifest's heading as far as the image. */
function deploy(target: string): string {
  const cwd = folderWith();
  writeFileSync(join(cwd, `${target}.yaml`), printedBy(cwd, "deploy", target, example("topology.yaml")));
  return cwd;
}

const attached = (cwd: string, ...args: string[]) =>
  succeeds(startVgcs(cwd, [...args, "--on", "attach"], { VGCS_TOKEN_FILE: "vgcs-lab/secrets/token" }));

async function expectScenarioPasses(cwd: string): Promise<void> {
  await attached(cwd, "run", example("relay.yaml"));
  expect(resultsIn(cwd).scenarios).toMatchObject([{ status: "passed", on: "attach" }]);
}

describeWithEngine()("what vgcs deploy prints", () => {
  beforeAll(async () => {
    const base = `--build-arg=BASE_IMAGE=${process.env.VGCS_BASE_IMAGE}`;
    // Podman's own format has no place for a health check.
    await tool(deploy("compose"), "podman", "build", "--format=docker", "--tag", IMAGE, base, "vgcs-lab/image");
  });

  it("comes up under Compose, is healthy, passes a scenario and a load, and stops cleanly", async () => {
    const cwd = deploy("compose");
    const compose = (...args: string[]) => tool(cwd, "docker-compose", "--project-name=lab", ...args);
    try {
      await compose("up", "--detach");
      await expectScenarioPasses(cwd);
      await attached(cwd, "load", example("load.yaml"));
      expectLoadCarried(cwd);
      await tool(cwd, "podman", "healthcheck", "run", "lab_north_1");

      const docker = await engine();
      const relay = docker.getContainer("lab_south_1");
      await relay.stop({ t: 10 });
      expect(await relay.inspect()).toMatchObject({ State: { ExitCode: 0 }, Config: { User: "65532:65532" } });
      await expect(tool(cwd, "podman", "healthcheck", "run", "lab_north_1")).rejects.toThrow("unhealthy");

      const logs = await compose("logs", "--no-color");
      expect(logs).toContain('"signal":"SIGTERM"');
      expect(logs).not.toContain(readText(cwd, "vgcs-lab/secrets/token").trim());
    } finally {
      await compose("down", "--volumes");
    }
  });

  it("comes up under podman kube play, and passes a scenario and its probe", async () => {
    const cwd = deploy("kubernetes");
    const podman = (...args: string[]) => tool(cwd, "podman", ...args);
    await podman("secret", "create", "vgcs-lab", "vgcs-lab/secrets/podman-4.3/vgcs-lab");
    try {
      await podman("kube", "play", "kubernetes.yaml");
      await expectScenarioPasses(cwd);
      expect(await podman("exec", "north-element", "node", "/opt/vgcs/healthcheck.js", "/healthz")).toBe("ok\n");
    } finally {
      await podman("pod", "rm", "--all", "--force");
    }
  });
});
