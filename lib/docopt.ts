/**
 * docopt's classic call. A program written for npm's `docopt` needs only its import changed.
 *
 * @module
 */
import { docopt, DocoptExit } from "../src/parser/classic.ts";
import { UsageSyntaxError as DocoptLanguageError } from "../src/usage/syntax_error.ts";

export { docopt, DocoptExit, DocoptLanguageError };

/** What `import docopt from "docopt"` gave. */
const classic: {
  docopt: typeof docopt;
  DocoptExit: typeof DocoptExit;
  DocoptLanguageError: typeof DocoptLanguageError;
} = { docopt, DocoptExit, DocoptLanguageError };

export default classic;
