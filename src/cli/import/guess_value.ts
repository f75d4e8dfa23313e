// Guesses from an option's name and its English prose whether it takes a value.

/** With `either`, there are signs of a value, but flags are described in the same way. */
export type ValueGuess = "value" | "flag" | "either";

const words = (list: string) => `(?:${list.trim().split(/\s+/).join("|")})`;

/** What a value can be. */
const VALUE_NOUN = words(`
  address adapter algorithm amount args? arguments? branch(?:es)? certificate charset colou?r command concurrency config
  configuration count cwd delay depth destination dest dirs? director(?:y|ies) domain duration encoding endpoint engine
  entry env environments? expression ext extensions? files? filenames? filepath filter folders? format formatter globs? groups?
  headers? height host hostname id indent indentation input interval jobs keys? label lang language length level limit
  list loaders? locale location manager message method modules? ms names? namespace number options? order out outdir outfile
  output parser password paths? patterns? platform plugins? port prefix presets? profile project protocol provider proxy
  query range regexp? region registry reporters? retries root rules? schema scope script secret seed selector separator
  size source src strategy string style suffix tags? target template text theme threshold timeout title token tsconfig
  types? uri urls? user username values? variables? version width workers workspace
`);

/** A description that starts with one of these says what a flag does. */
const SWITCHING_VERB = words(String.raw`
  abort allow always auto\w* avoid be bypass check clean clear continue create delete disable display do don'?t emit
  enable exit fail fix force generate hide install keep launch log look make minify never open overwrite prefer preserve
  prevent print prompt quit remove report run show silence skip sort start stop suppress toggle treat turn update verify
  wait warn watch will won'?t
`);

/** These are as often followed by what the value is: "Ignore patterns", "Load a config". */
const OPEN_VERB = words(String.raw`
  add change choose configure control customi[sz]e declare define exclude filter ignore import include limit load
  override pass provide reference replace require restrict select set supply use
`);

const regExp = (source: string) => new RegExp(source, "i");

const SAYS_FLAG = regExp(
  String
    .raw`^(whether|should|(if|when) (set|given|true|enabled|present|specified|passed|used)|(the |a )?(flag|boolean))\b` +
    String.raw`|^\w+ (whether|if)\b|^(\w+ ){1,2}mode\W*$|\b(and|&|then) (exit|quit)s?\b`,
);
const NAME_OF_FLAG = regExp(
  `^${words("allow auto disable dry enable fail force hide is keep list no only prefer show skip strict use with")}-|` +
    `^${words("all ci debug dev force global json quiet silent stdin stdout verbose watch yes")}$`,
);
const SAYS_VALUE = [
  String.raw`^(specifies(?! that)|which|what|where|how)\b`,
  String.raw`\b(this (many|much|number)|number of|how (many|long|much)|(list|array) of|comma[- ]?(separ|delim)\w*)\b`,
  String.raw`\b(this|these|given|specified|provided|supplied|listed|succeeding) (\w+ )?${VALUE_NOUN}\b`,
  String.raw`^use (the )?(given|specified|provided)\b|^([\w-]+ ){1,3}to (use|be used)\b`,
  String.raw`\b(one of|options are|set to ["'])|\b(one or (more|several)|multiple times|separated? by)\b`,
  String.raw`(\bin |\()(ms|milliseconds|sec|seconds|minutes|bytes|px|pixels)\b`,
].map(regExp);
/** "Path to the file", "Reporter to use" */
const NAMES_VALUE = regExp(
  String.raw`^((the|an?|any|optional|custom) )?(\w+ )?${VALUE_NOUN}(\(s\))? (to|of|for|from|where|which|that)\b`,
);
/** The wider kind, which a verb and its object may look like: "Export types as arrays". */
const OPENS_WITH_NOUN = regExp(
  String.raw`^(the|an?|any|custom|additional|extra|optional|alternate|alternative|default|max(imum)?|min(imum)?)\b|` +
    String.raw`^\w+ to \w|^(([\w-]+ ){0,3}${VALUE_NOUN}|([\w-]+ )?\w+s)(\(s\))?` +
    String.raw`( (to|of|for|from|where|which|that|used|in|with|relative)\b|\W*$| ?[(,.:])`,
);
const HINTS_AT_VALUE = regExp(
  String
    .raw`\b(custom|specific|specify|optional(ly)?|can (also )?(be|pass)|e\.?g\b|i\.?e\b|globs?|patterns?|path to)\b|\w\(s\)`,
);

export function guessValue(name: string, prose: string): ValueGuess {
  const dashed = name.replace(/^-+/, "").replace(/(?<=[a-z])[A-Z]|[._]/g, (each) => `-${each.replace(/[._]/, "")}`);
  const text = prose.replace(/\s+/g, " ").trim();
  // What the option does may follow a remark on when it applies.
  const first = text.replace(/^((used? )?only (together )?with|only has an effect|deprecated)\b.*?\. /i, "")
    .split(/\. (?=[A-Z])/, 1)[0]!;
  const startsWith = (verbs: string) => regExp(String.raw`^(only |also |just )?${verbs}(e?s)?\b(?! to )`).test(first);
  const lastWord = /[a-z]+$/i.exec(dashed)?.[0] ?? "value";
  const namesItself = regExp(String.raw`\b(this|given|specified|provided|supplied) (\w+ )?${lastWord}\b`).test(first);
  const saysValue = namesItself || SAYS_VALUE.some((sign) => sign.test(first));
  const isNoun = regExp(`(^|-)${VALUE_NOUN}$`).test(dashed);
  if (SAYS_FLAG.test(first)) return "flag";
  if (/^(declare|define|specify) (?!that)/i.test(first)) return "value";
  if (NAME_OF_FLAG.test(dashed)) return saysValue || NAMES_VALUE.test(first) ? "either" : "flag";
  // `--ignore` alone does not say what to ignore.
  if (regExp(`^${OPEN_VERB}$`).test(dashed)) return saysValue || NAMES_VALUE.test(first) ? "value" : "either";
  if (startsWith(SWITCHING_VERB)) {
    const isObject = !dashed.includes("-") && regExp(String.raw`\b(this|an? ${lastWord})\b`).test(first);
    return saysValue || isNoun && (HINTS_AT_VALUE.test(text) || isObject) ? "either" : "flag";
  }
  if (saysValue) return isNoun || namesItself || !/\b(this|these|given|provided)\b/i.test(first) ? "value" : "either";
  if (startsWith(OPEN_VERB)) {
    if (/^sets? (the|an?)\b/i.test(first)) return "value";
    const takesObject = /^(set|pass|provide|override|change|customi[sz]e)|^use an? /i.test(first);
    return takesObject || isNoun && !regExp(`^${OPEN_VERB}-`).test(dashed) || HINTS_AT_VALUE.test(first)
      ? "either"
      : "flag";
  }
  if (isNoun && NAMES_VALUE.test(first) || /^(path|name|url) (to|of) /i.test(first)) return "value";
  if (OPENS_WITH_NOUN.test(first)) return "either";
  return isNoun || HINTS_AT_VALUE.test(text) ? "either" : "flag";
}
