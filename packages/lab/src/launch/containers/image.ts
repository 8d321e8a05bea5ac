import type { Millis } from "@vgcs/protocol";
import { installed } from "@vgcs/runtime";
import { TestbedError } from "@vgcs/testbed";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ImageName } from "testcontainers";
import { BuildContext } from "./context";
import { type Engine, engineSays, within } from "./engine";

const BUILD_TIME: Millis = 15 * 60_000;

let building: Promise<string> | undefined;

const defaultBase = (): string =>
  /^ARG BASE_IMAGE=(\S+)/m.exec(readFileSync(installed("deploy/Dockerfile"), "utf8"))?.[1] ?? "";

/** Pulls an image unless the engine has it. `variable` is the setting that names another. */
export async function fetchImage(engine: Engine, image: string, variable: string) {
  try {
    const name = ImageName.fromString(image);
    await within(BUILD_TIME, engine.image.pull(name));
    return await engine.image.inspect(name);
  } catch (error) {
    const fix = `Pull or load it first, or set ${variable} to an image that the engine has.`;
    throw new TestbedError(`The engine cannot get the image ${image} (${engineSays(error)}). ${fix}`);
  }
}

/** By the engine client of testcontainers, since its builder does not say why a build has failed. */
async function build({ container: { dockerode } }: Engine, folder: string, tag: string, base: string): Promise<void> {
  const options = { t: tag, buildargs: { BASE_IMAGE: base }, forcerm: true };
  const output = await dockerode.buildImage({ context: folder, src: readdirSync(folder) }, options);
  const events = await new Promise<{ error?: string }[]>((resolve, reject) =>
    dockerode.modem.followProgress(output, (error, all) => (error ? reject(error) : resolve(all))),
  );
  const failure = events.find(({ error }) => error);
  if (failure) throw new Error(failure.error);
}

async function findOrBuild(engine: Engine): Promise<string> {
  const base = process.env.VGCS_BASE_IMAGE || defaultBase();
  const { Id, Architecture } = await fetchImage(engine, base, "VGCS_BASE_IMAGE");
  const context = new BuildContext(Architecture === "amd64" ? "x64" : Architecture, base);
  const tag = `localhost/vgcs-testbed:${context.digest(Id)}`;
  if (await engine.image.exists(ImageName.fromString(tag))) return tag;
  const folder = mkdtempSync(join(tmpdir(), "vgcs-image-"));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  process.once("exit", remove);
  try {
    context.writeTo(folder);
    await within(BUILD_TIME, build(engine, folder, tag, base));
    return tag;
  } catch (error) {
    if (error instanceof TestbedError) throw error;
    throw new TestbedError(`The engine cannot build the image from ${base}: ${engineSays(error)}`);
  } finally {
    process.off("exit", remove);
    remove();
  }
}

/** The elements' image. Its tag is a digest of its content, so it is built once for each release and base image. */
export function elementImage(engine: Engine): Promise<string> {
  return (building ??= findOrBuild(engine).catch((error: unknown) => {
    building = undefined;
    throw error;
  }));
}
