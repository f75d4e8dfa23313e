/** Makes a regular expression, or the `pattern` of a JSON Schema, that matches just this text. */
export function escapeForPattern(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}
