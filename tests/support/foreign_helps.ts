/**
 * Made-up programs in the manner of each library. Each has command lines, with some of the values that they give or
 * the code of their error, and perhaps what the notes must say.
 */
export const foreignHelps = {
  gnu: {
    help: `Usage: stack [OPTION]... [-T] BOX SHELF
  or:  stack [OPTION]... -t SHELF BOX...
Put each BOX on a SHELF.

  -q, --quiet, --silent    say nothing, as with
                             --level=0
  -T                       take SHELF as it is
  -t, --target=SHELF       stack there
  -u, -U NUM, --unit[=NUM]  count in units
  -l                       a long label
  -p, --label=plain        a plain label
      --label=STYLE        label in STYLE (default: tall)
      --time               show the time
      --time=WORD          show that time
      --gap=CHAR           part with CHAR (default: newline)
      --tint[=WHEN],
      --hue[=WHEN]         colour them
      --keep-every-wrapper keep all of the paper
  -nv, --no-voice          be mute

-t may be given only once.`,
    lines: {
      "--silent -pu a b": { quiet: true, p: true, u: true, box: ["a"], shelf: "b", label: "tall", gap: undefined },
      "-T -t s a b -U 2": { T: true, target: "s", box: ["a", "b"], U: "2" },
      "a b --time --hue=x --keep-every-wrapper": { time: true, tint: "x", keepEveryWrapper: true },
      "a b --time=now --no-voice": { time: "now", noVoice: true },
      "a b --level=0": "unknown-option",
    },
    notes: [/took "tall" for the literal value/, /left the default "newline" as prose/, /-nv is dropped/],
  },
  git: {
    help: `usage: vc shelf [push [-q | --quiet] [(-m | --message) <text>] [--] [<path>...]]
   or: vc shelf clear
   or: vc shelf show [<options>] [-t <tag>] <name>

    --mode (fast|safe)    how
    --[no-]stat           count the lines`,
    lines: {
      "shelf push -q -m hi a": { quiet: true, message: "hi", path: ["a"] },
      "shelf clear": { clear: true, path: [] },
      "shelf show --no-stat -t v x": { stat: false, t: "v", name: "x" },
      "shelf show --mode slow x": "invalid-choice",
    },
  },
  argparse: {
    help: `usage: crop [-h] [--fmt {png,jpg}] [--tag TAG [TAG ...]] -k KEY
            [--log [LOG]] [--cache | --no-cache] [-q | -v]
            src [src ...] dest

Crop images.

positional arguments:
  src                   images
  dest                  where

options:
  -h, --help            show this help message and exit
  --fmt {png,jpg}       format (default:
                        png)
  --tag TAG [TAG ...]   tags (default: None)
  -k KEY, --key KEY
  --log [LOG]           log
  --cache, --no-cache   cache (default: True)
  -q                    quiet (default: False)
  -v                    loud`,
    lines: {
      "-k 1 a b c": { key: "1", src: ["a", "b"], dest: "c", fmt: "png", cache: true, tag: [] },
      "-k 1 a b --no-cache --log x --tag t --tag u": { cache: false, log: "x", tag: ["t", "u"] },
      "a b": "missing-option",
    },
    notes: [/--tag: the help gives no fixed number of words/],
  },
  "argparse with commands": {
    help: `usage: db [-h] {up,down} ...

positional arguments:
  {up,down}
    up        migrate

options:
  -h, --help  show this help message and exit`,
    lines: { "up 3": { up: true, args: ["3"] } },
  },
  click: {
    help: `Usage: pour [OPTIONS] CUPS...

  Pour tea.

Options:
  --heat INTEGER RANGE  [env var: HEAT; default: 80; 1<=x<=99]
  --leaf [green|black]  Kind.  [required]
  -m, --milk / -M, --no-milk  [default: milk]
  --hot / --iced        [default: hot]
  --help                Show this message and exit.`,
    lines: {
      "--leaf green a": { heat: 80, leaf: "green", milk: true, cups: ["a"] },
      "--leaf green -M --iced a": { milk: false, iced: true, hot: false },
      "--leaf green --heat 100 a": "invalid-number",
      "a": "missing-option",
    },
  },
  clap: {
    help: `Find socks

Usage: socks [OPTIONS] [pattern] [drawer]...

Arguments:
  [pattern]
          What to find

          [default: wool]

Options:
  -v, --verbose...
          Say more.

          --quiet undoes it.

      --size <SIZE>
          [possible values: s, m,
          l] [env: SOCK_SIZE=] [aliases: fit]

      --from <DIR>
          Where [default: the top drawer]`,
    lines: {
      "-vv --fit l": { verbose: 2, size: "l", pattern: "wool", from: undefined },
      "x a b": { pattern: "x", drawer: ["a", "b"] },
      "--quiet": "unknown-option",
    },
  },
  cobra: {
    help: `Start a boat.

Usage:
  port boat start NAME[:TAG] [flags]

Flags:
  -c, --crew list       Who sails (default [])
      --knots uint      How fast (default 5)
      --flag string     Colours (default "red and white")
      --lights          Show lights (default true)`,
    lines: {
      "boat start x -c a -c b": { name: "x", crew: ["a", "b"], knots: 5, flag: "red and white", lights: true },
      "boat start x --lights=false": { lights: false },
      "boat start x --knots=-1": "invalid-number",
    },
  },
  commander: {
    help: `Usage: deli [options] [command]

Options:
  -b, --bread [kind]   bread (choices: "rye", "corn", default: "rye", env: BREAD)
  -S, --no-salt        leave it out
  -h, --help           display help for command

Commands:
  order|o <dishes...>  order
  pay [tip]            pay`,
    lines: {
      "o a b": { o: true, dishes: ["a", "b"], bread: "rye", salt: true },
      "pay 2 -S -b corn": { tip: "2", salt: false, bread: "corn" },
    },
  },
  yargs: {
    help: `fan <room> [more..]

Positionals:
  room  where                                      [string] [required]

Options:
  -s, --speed  how fast
                                               [number] [default: 2]
      --name                                                [string]
      --swing                                              [boolean]
  -v                                                         [count]`,
    lines: { "a b -s 1.5 --name x --swing -vv": { room: "a", more: ["b"], speed: 1.5, name: "x", swing: true, v: 2 } },
  },
  cac: {
    help: `mop/1.0.0

Usage:
  $ mop [...floors]

Options:
  --soap <kind>  Soap (default: pine)
  --no-dry       Leave wet (default: true)
  -h, --help     Display this message `,
    lines: { "a b": { floors: ["a", "b"], soap: "pine", dry: true }, "--no-dry": { dry: false } },
  },
  "remarks under the usage line": {
    help: "Usage: ring [-l] bell\n    Ring the bell once.\n\t-l\tloudly\n\t-n <n>\ttimes",
    lines: { "-l -n 2 big": { l: true, n: "2", bell: "big" } },
    notes: [/added \[options\]/],
  },
  "spellings in two columns": {
    help: "Usage: mend [OPTION]... PATH | -\n\n  -p NUM  --peel=NUM  Peel.\n  -r  --redo  Redo.\n  -x  --redo twice.",
    lines: { "--peel 1 --redo a": { peel: "1", redo: true, x: false, path: "a" }, "-": { "-": true, path: undefined } },
  },
  "a name with a bar": {
    help: "usage: sum [FILE|DIR ...]\n\npositional arguments:\n  FILE|DIR  what to sum",
    lines: { "a b": { fileDir: ["a", "b"] } },
  },
  "no usage line": {
    help: "Rings.\n\n  -l, --loud  Loudly.",
    lines: { "-l x": { loud: true, args: ["x"] } },
    notes: [/found no usage line/],
  },
};
