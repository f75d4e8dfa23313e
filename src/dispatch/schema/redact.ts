import { MASK } from "../../usage/quote.ts";

/** Takes secrets out of a message that others wrote, as many libraries quote what they were given. */
export function redact(message: string, secrets: readonly string[]): string {
  const forms = secrets.flatMap((secret) => [secret.trim(), JSON.stringify(secret.trim()).slice(1, -1)])
    .filter(Boolean).sort((a, b) => b.length - a.length)
    .map((form) => form.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
  if (!forms.length) return message;
  // Only whole words, so that the secret "1" leaves "at least 10" alone.
  return message.replace(new RegExp(`(?<![a-z\\d])(?:${forms.join("|")})(?![a-z\\d])`, "gi"), MASK);
}
