import { escapeForPattern } from "../../text/escape_pattern.ts";
import { MASK } from "../../text/quote.ts";

/** Takes secrets out of a message that others wrote, as many libraries quote what they were given. */
export function redact(message: string, secrets: readonly string[]): string {
  const forms = secrets.flatMap((secret) => [secret.trim(), JSON.stringify(secret.trim()).slice(1, -1)])
    .filter(Boolean).sort((a, b) => b.length - a.length)
    .map(patternFor);
  return forms.length ? message.replace(new RegExp(forms.join("|"), "gi"), MASK) : message;
}

/** A shorter one may be a part of any word or number by chance: the secret "1" must leave "at least 10" alone. */
const SHORTEST_DISTINCT = 6;

function patternFor(form: string): string {
  const escaped = escapeForPattern(form);
  return form.length < SHORTEST_DISTINCT ? `(?<![a-z\\d])${escaped}(?![a-z\\d])` : escaped;
}
