import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CliError } from "docroute";
import { z } from "zod";

/** A name becomes a file's, so it must not lead out of its folder. */
export const safeName = z.string().regex(/^\w[\w.-]*$/, "must be letters, digits, dots and dashes");

const servicesFile = z.record(safeName, z.tuple([z.string()], z.string()));

export interface Project {
  name: string;
  /** Each service's program and arguments. */
  services: Map<string, [string, ...string[]]>;
  /** Where its logs are kept. */
  folder: string;
}

/** A later file's service replaces an earlier one's. */
export function readProject(name: string, files: readonly string[]): Project {
  const services = new Map(files.flatMap((file) => Object.entries(readServices(file))));
  return { name, services, folder: join(dirname(files[0] ?? "."), ".yard", name) };
}

function readServices(file: string): z.infer<typeof servicesFile> {
  try {
    return servicesFile.parse(JSON.parse(readFileSync(file, "utf8")));
  } catch (cause) {
    const isMissing = (cause as { code?: string }).code === "ENOENT";
    const problem = isMissing ? 'does not exist; run "yard init"' : 'is not as "yard help files" describes';
    throw new CliError(`${file} ${problem}`, { cause });
  }
}

export function logOf({ services, folder }: Project, service: string): string {
  if (!services.has(service)) {
    throw new CliError(`no service "${service}"; there is ${[...services.keys()].join(", ")}`);
  }
  return join(folder, `${service}.log`);
}
