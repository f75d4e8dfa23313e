// The part of Bun's API that the build uses, so that the project need not have Bun's types.

export interface ResolveArgs {
  path: string;
  importer: string;
}

export interface PluginBuilder {
  onResolve(
    options: { filter: RegExp },
    resolve: (args: ResolveArgs) => { path: string; namespace?: string } | undefined,
  ): void;
  onLoad(
    options: { filter: RegExp; namespace?: string },
    load: (args: { path: string }) => { contents: string; loader: string } | undefined,
  ): void;
}

export interface BuildLog {
  level: string;
  message: string;
  specifier?: string;
  position?: { file: string; line: number; column: number } | null;
}

export interface Metafile {
  inputs: Record<string, { imports: { path: string; external?: boolean }[] }>;
  outputs: Record<string, { inputs: Record<string, unknown> }>;
}

interface BunApi {
  build(options: object): Promise<{
    success: boolean;
    logs: BuildLog[];
    outputs: { path: string; kind: string }[];
    metafile: Metafile;
  }>;
  resolveSync(specifier: string, folder: string): string;
  semver: { satisfies(version: string, range: string): boolean };
  JSONC: { parse(text: string): unknown };
}

export const bun: BunApi = (globalThis as unknown as { Bun: BunApi }).Bun;
