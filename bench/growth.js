// Ten times the work should take at most ten times as long.
import {mkdirSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {cli, compare, timeProcess} from './measure.js'

const many = (count, make) => Array.from({length: count}, (_, i) => make(i))
const lines = (count, make) => many(count, make).join('')
const files = (count, make) => Object.fromEntries(many(count, make))

const words = 'install usage config server client request option value table plugin'.split(' ')
const nameOf = (i) => `${words[i % 10]}-${words[Math.floor(i / 10) % 10]}-${i}`
const headings = (count) => lines(count, (i) => `## ${nameOf(i)}\n\n`)
const brokenLinks = (count, page) => lines(count, (i) => `[a](${page}#${nameOf(i).slice(1)})\n\n`)
const tables = (count) => lines(count, (i) => `## Part ${i}\n\n| Id |\n|-|\n| id${i} |\n\n`)
const region = (keys) => `<!-- data-table src=source.md ${keys} -->\n<!-- /data-table -->\n\n`
const formulas = (count) =>
  `| a | b |\n|-|-|\n${lines(count, (i) => `|$x_{${i}}$|$$\\frac{y}{${i}}$$|\n`)}`

const taken = /^\+\| id\d+ +\|$/gm
const aligned = /^\+\| \$x/gm
const suggested = /Did you mean/g

/** `done` matches once in the output for each of the `count` pieces of work. */
const cases = [
  {
    name: 'Tables taken from one page by `index`',
    count: 100,
    make: (n) => ({'source.md': tables(n), 'a.md': lines(n, (i) => region(`index=${i + 1}`))}),
    done: taken
  },
  {
    name: 'Tables taken from one page by `section`',
    count: 100,
    make: (n) => ({'source.md': tables(n), 'a.md': lines(n, (i) => region(`section="Part ${i}"`))}),
    done: taken
  },
  {
    name: 'Pages that each take one table of a page',
    count: 100,
    make: (n) => ({
      'source.md': tables(n),
      ...files(n, (i) => [`${i}.md`, region(`index=${i + 1}`)])
    }),
    done: taken
  },
  {
    name: 'Broken anchors in a page',
    count: 1000,
    make: (n) => ({'a.md': headings(n) + brokenLinks(n, '')}),
    done: suggested
  },
  {
    name: 'Broken anchors into another page',
    count: 1000,
    make: (n) => ({'source.md': headings(n), 'a.md': brokenLinks(n, 'source.md')}),
    done: suggested
  },
  {
    name: 'Missing pictures in a folder',
    count: 1000,
    make: (n) => ({
      ...files(n, (i) => [`images/${nameOf(i)}.png`, '']),
      'a.md': lines(n, (i) => `![a](images/${nameOf(i)}.jpg)\n\n`)
    }),
    done: suggested
  },
  {
    name: '`compute` formulas in a table',
    count: 300,
    make: (n) => ({
      'a.md': `<!-- format-table compute="${many(n, (i) => `S${i}:a * ${i}`)}" -->\n\n| a |\n|-|\n| 1 |\n| 2 |\n`
    }),
    done: /(?<=\| +)S\d+(?= \|)/g
  },
  {
    name: 'Rows of `$…$` formulas',
    count: 2000,
    make: (n) => ({'a.md': formulas(n)}),
    done: aligned
  },
  {
    name: 'Rows of `$…$` formulas in MDX',
    count: 2000,
    make: (n) => ({'a.mdx': formulas(n)}),
    done: aligned
  }
]

const config = {lint: {'no-broken-anchor': 'warn', 'no-missing-file': 'warn'}}

export default async function (scratch) {
  for (const [index, {name, count, make, done}] of cases.entries()) {
    const contenders = [count, count * 10].map((size) => {
      const folder = join(scratch, `growth-${index}-${size}`)
      const all = {'tidymark.config.json': JSON.stringify(config), ...make(size)}
      for (const [path, text] of Object.entries(all)) {
        mkdirSync(dirname(join(folder, path)), {recursive: true})
        writeFileSync(join(folder, path), text)
      }
      const pages = Object.keys(all).filter((path) => /(?<!source)\.mdx?$/.test(path))
      return {
        name: size.toLocaleString('en'),
        run() {
          const result = timeProcess(
            process.execPath,
            [cli, '--diff', '--jobs', '1', ...pages],
            folder
          )
          // Other work on the machine changes CPU time less than it does the time on the clock.
          return {...result, ms: result.cpuMs ?? result.ms}
        },
        didWork: ({output}) => output.match(done)?.length === size
      }
    })
    // A folder that has just changed is listed anew for each page.
    await setTimeout(2000)
    compare(name, contenders, 3)
  }
}
