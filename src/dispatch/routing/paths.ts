// A path is command words joined by spaces: `"remote add"`.

export function joinPath(path: string, word: string): string {
  return path ? `${path} ${word}` : word;
}

/** Whether the words of `path` start with those of `prefix`. */
export function opensWith(path: string, prefix: string): boolean {
  return !prefix || path === prefix || path.startsWith(prefix) && path[prefix.length] === " ";
}
