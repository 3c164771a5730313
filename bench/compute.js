// What `compute`, `expect` and `total` add to a table of 100,000 rows.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {cli, compare, timeProcess} from './measure.js'

export default function (scratch) {
  const rows = Array.from(
    {length: 100_000},
    (_, i) =>
      `p${i},Owner ${i % 97},${i % 3 ? 'open' : 'done'},${1 + (i % 40)},$${(i * 0.07).toFixed(2)}\n`
  )
  writeFileSync(join(scratch, 'parts.csv'), `Id,Owner,State,Qty,Price\n${rows.join('')}`)
  const compute = 'compute="Sum:Qty * Price"'
  const expect = 'expect="Id:unique, Owner:filled, State:in open|done, Price:number"'
  const all = {
    Plain: [],
    compute: [compute],
    expect: [expect],
    Both: [compute, expect],
    total: ['total=Price']
  }
  const lastRow = (keys) =>
    keys === all.total
      ? /^\| Total .* \$349996500\.00 \|$/m
      : keys.includes(compute)
        ? /\$6999\.93 \| +\$279997\.20 \|/
        : /\$6999\.93 \|$/m
  compare(
    'tidymark table, 100,000 rows',
    Object.entries(all).map(([name, keys]) => ({
      name,
      run: () => timeProcess(process.execPath, [cli, 'table', 'parts.csv', ...keys], scratch),
      didWork: ({output, status}) => status === 0 && lastRow(keys).test(output)
    }))
  )
  compare(
    '--check of a region with those rows',
    Object.entries(all).map(([name, keys]) => {
      const page = join(scratch, `${name}.md`)
      writeFileSync(
        page,
        `<!-- data-table src=parts.csv ${keys.join(' ')} -->\n<!-- /data-table -->\n`
      )
      timeProcess(process.execPath, [cli, '--write', page], scratch)
      return {
        name,
        run: () => timeProcess(process.execPath, [cli, '--check', page], scratch),
        didWork: ({output}) => output.startsWith('0 of 1 file would change\n')
      }
    })
  )
}
