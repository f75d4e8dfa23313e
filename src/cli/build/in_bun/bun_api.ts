// The part of Bun's API that the build uses, so that the project need not have Bun's types.

export interface ResolveArgs {
  path: string;
  importer: string;
}

export interface PluginBuilder {
  onResolve(options: { filter: RegExp }, resolve: (args: ResolveArgs) => { path: string } | undefined): void;
  onLoad(
    options: { filter: RegExp },
    load: (args: { path: string }) => { contents: string; loader: string } | undefined,
  ): void;
}

export interface BuildLog {
  level: string;
  message: string;
  specifier?: string;
  position?: { file: string; line: number; column: number } | null;
}

interface BunApi {
  build(options: object): Promise<{
    success: boolean;
    logs: BuildLog[];
    outputs: { path: string; kind: string }[];
    metafile: { inputs: Record<string, unknown> };
  }>;
  resolveSync(specifier: string, folder: string): string;
  semver: { satisfies(version: string, range: string): boolean };
  JSONC: { parse(text: string): unknown };
}

export const bun: BunApi = (globalThis as unknown as { Bun: BunApi }).Bun;
