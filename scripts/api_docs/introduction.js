// The only sentences of the page that do not come from the JSDoc.

export const INTRODUCTION = `# API reference

<!-- Generated from the JSDoc by \`npm run docs:api\`. Edit the JSDoc, not this page. -->

This page lists everything that docroute exports, with the same explanations that your editor shows. The settings of a
router are under {@link RouterSettings}. [Terms](terms.md) explains words such as "element", "flat name" and
"lazy entry".

The signatures are shortened for reading:

- \`Inferred\` stands for a type that the compiler computes, usually from your help text. The text below the signature
  says what that type is.
- A few names in signatures cannot be imported. They are listed last, under
  [Types that are not exported](#types-that-are-not-exported).
- The constraints of type parameters, the \`readonly\` of members and most checks for the compiler are left out.`;

export const UNEXPORTED = `## Types that are not exported

The signatures above mention these types, and your editor may show them. You cannot import them, and their names may
change. A type that is shown without a definition is computed by the compiler, or is explained only in words.`;

/** The page of the manual that teaches each entry point. */
export const GUIDES = {
  "docroute": "routing.md",
  "docroute/completion": "completion.md",
  "docroute/config": "config.md",
  "docroute/docopt": "moving.md",
  "docroute/external": "routing.md",
  "docroute/generated": "tool.md",
  "docroute/lint": "editors.md",
  "docroute/manual": "manuals.md",
  "docroute/mcp": "agents.md",
  "docroute/output": "output.md",
  "docroute/plugin": "plugins.md",
  "docroute/prompts": "prompts.md",
  "docroute/testing": "testing.md",
  "docroute/values": "parser.md",
};
