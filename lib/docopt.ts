/**
 * Replaces the npm package `docopt`. A program written for that package needs only its import changed.
 *
 * `DocoptLanguageError` is docopt's name for {@link UsageSyntaxError}.
 *
 * @module
 */
import { docopt, DocoptExit } from "../src/parser/classic.ts";
import { UsageSyntaxError as DocoptLanguageError } from "../src/usage/syntax_error.ts";

export { docopt, DocoptExit, DocoptLanguageError };

/**
 * An object that holds the three named exports, for a program that writes `import docopt from "docopt"`.
 *
 * @example
 * ```ts
 * import classic from "docroute/docopt";
 *
 * console.log(classic.docopt("Usage: greet <name>", { argv: ["Ada"] })["<name>"]); // Ada
 * ```
 */
const classic: {
  /** The function {@link docopt}. */
  docopt: typeof docopt;
  /** The class {@link DocoptExit}. */
  DocoptExit: typeof DocoptExit;
  /** The class `DocoptLanguageError`. */
  DocoptLanguageError: typeof DocoptLanguageError;
} = { docopt, DocoptExit, DocoptLanguageError };

export default classic;
