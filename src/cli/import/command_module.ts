import { templateCode } from "../generate/code.ts";

/** A command whose handler prints its values, to be replaced by the real work. */
export function commandModule(usage: string): string {
  return `import type { Handler } from "docroute";

export const usage = ${templateCode(usage)};

export const handler: Handler<typeof usage> = (args, { stdout }) => {
  stdout.write(\`\${JSON.stringify(args, null, 2)}\\n\`);
};
`;
}
