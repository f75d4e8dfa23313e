// The only sentences of the page that do not come from the JSDoc.

export const INTRODUCTION = `# API reference

<!-- Generated from the JSDoc by \`npm run docs:api\`. Edit the JSDoc, not this page. -->

This page lists everything that docroute exports, with the same explanations that your editor shows. The settings of a
router are under {@link RouterSettings}. [Terms](terms.md) explains words such as "element", "flat name" and
"lazy entry". The _docopt name_ of an element is its name as the help text writes it, such as \`--dry-run\` or
\`<file>\`.

The signatures are shortened for reading:

- \`Inferred\` stands for a type that the compiler computes, usually from your help text. The text below the signature
  says what that type is.
- A few names in signatures cannot be imported. They are listed last, under
  [Types that are not exported](#types-that-are-not-exported).
- \`readonly\` on members and \`extends\` on type parameters are left out. So are most types whose only job is to make
  the compiler reject a mistake.`;

export const UNEXPORTED = `## Types that are not exported

The signatures above mention these types, and your editor may show them. You cannot import them, and their names may
change. Where a definition would not help, only the type's name and its explanation are shown.`;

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
