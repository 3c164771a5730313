import {declarations, type Flag} from './flags.ts'

/** The help of a command. */
export function commandHelp(usage: string, about: string, flags: Record<string, Flag>): string {
  return `${usage}\n\n${about}\n\n${describeFlags(flags)}\n`
}

function describeFlags(flags: Record<string, Flag>): string {
  const rows = Object.entries(flags).map(([name, flag]) => {
    const short = 'short' in flag ? `-${flag.short},` : '   '
    const value = 'value' in flag ? ` ${[flag.value].flat().join('|')}` : ''
    return [`${short} --${name}${value}`, flag.meaning] as const
  })
  const width = Math.max(...rows.map(([usage]) => usage.length))
  return `Flags:\n${rows.map(([usage, meaning]) => `  ${usage.padEnd(width)}  ${meaning}`).join('\n')}`
}

export function help(): string {
  return `Usage: tidymark [flags] [file | folder | glob]...

Aligns Markdown tables, makes tables from data, normalizes bullets, orders
sections and reports broken structure. Every other byte stays as it is.

Examples:
  tidymark --init                        Start here: write a config that suits this project
  tidymark README.md                     Print the tidied file
  tidymark --write docs/                 Tidy a folder in place
  tidymark --check .                     Fail if anything is untidy, for CI
  tidymark --diff 'docs/**/*.mdx'        Show what would change
  tidymark --build --out-dir site docs/  Turn data into tables, for publishing
  tidymark --move a.md b.md --write      Move a page, with its links
  tidymark < in.md > out.md              Use standard input

Other commands, each with its own --help:
  tidymark table [FILE] [key=value]...   Data in, table out
  tidymark outline FILE                  Sections, lines and word counts
  tidymark section --help                Get, set, insert, move, remove or rename a section
  tidymark rules [NAME]                  List or explain the lint rules
  tidymark playground [--out FILE]       All of this in one offline web page

${describeFlags(declarations)}

Exit status:
  0  Fine
  1  An error; with --check or --diff also a warning or a file that would change
  2  A bad flag or config, no matching file, or a file that cannot be read or written
`
}
