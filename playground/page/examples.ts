import type { Inputs } from "./link.ts";

export interface Example extends Inputs {
  title: string;
}

export const FIRST_EXAMPLE: Example = {
  title: "Ships",
  usage: `Launch and steer ships.

Usage:
  fleet ship new <name>
  fleet ship <name> move <x> [--speed=<kn>]
  fleet mine (set | remove) <x> [--drifting]

Options:
  <x>           Miles out [type: number].
  --speed=<kn>  In knots [type: integer] [default: 10].
  --drifting    Leave the mine unmoored.
`,
  line: "fleet ship Ark move 40 ",
};

export const EXAMPLES: readonly Example[] = [FIRST_EXAMPLE, {
  title: "Tags",
  usage: `Dig a garden bed.

Usage:
  garden dig <bed>... [options]
  garden rest (--day | --week)

Options:
  -d, --depth=<cm>  How deep [type: integer]
                    [range: 5..60] [default: 20].
  --soil=<kind>     What to expect [choices: clay sand]
                    [env: SOIL].
  --[no-]water      Water afterwards [default: true].
  -v, --verbose...  Say more.
`,
  line: 'SOIL=clay garden dig roses "sweet peas" -vv',
}, {
  title: "Values",
  usage: `Send a parcel.

Usage:
  post <letter> [options]

Options:
  <letter>        What to send [format: file].
  --via=<ways>    [separator: ,] [choices: air sea road]
  --label=<pair>  Write on it [format: key=value].
  --within=<t>    [format: duration] [default: 2d]
  --to <x> <y>    Where to [words: 2] [type: number].
`,
  line: "post hi.txt --via air,sea --label for=Mo --to 4 -2",
}, {
  title: "A typo",
  usage: `Serve a folder.

Usage:
  serve [options] [<folder>]

Options:
  -p, --port=<n>  Where to listen [type: integer]
                  [default: 8080].
  --open          Open a browser.
  --quiet         Log nothing.
`,
  line: "serve public --opne",
}, {
  title: "A flawed text",
  usage: `Pack files into an archive.

Usage:
  pack <archive> <file>... [--level=<n>]
  pack list <archive>

Options:
  --level=<n>  How hard to squeeze (default: 6).
  --force      Overwrite the archive.

Examples:
  pack notes.zip a.txt --levle=9
`,
  line: "pack list notes.zip",
}, {
  title: "Python's help",
  usage: `usage: crop [-h] [--format {png,jpg}] [--margin MARGIN]
            src [src ...] dest

Crop images.

positional arguments:
  src                 the images to crop
  dest                where to put them

options:
  -h, --help          show this help message and exit
  --format {png,jpg}  what to write (default: png)
  --margin MARGIN     pixels to keep (default: 0)
`,
  line: "crop a.png b.png out --format jpg",
}];
