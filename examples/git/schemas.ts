import { z } from "zod";

/** The name of a branch, a remote or a commit. Git would take one that starts with a dash for an option. */
export const refName = z.string().regex(/^[^-\s]\S*$/, "must be one word that does not start with a dash");
