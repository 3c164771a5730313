// A path with `*`, such as `groups.*.tools`.

import {type Entries, follow, isObject, membersOf, type Value} from '@tidymark/formats'
import {nearestOrAll} from '@tidymark/options'
import {DataError} from '@tidymark/report'
import {type Data, textOfCell} from '../model/index.ts'

interface Match {
  value: Value
  parent: Entries['pairs']
  /** The path ends in the `*`. */
  isMember: boolean
}

const star = /(?:^|\.)\*(?:\.|$)/

export function hasWildcard(steps: string): boolean {
  return star.test(steps)
}

/** The rows of every match. Each has the pairs `parent` and `parent.NAME`, and with a second `*` also `parent.parent`. */
export function matchRows(
  whole: Value,
  steps: string,
  path: string,
  rowsOf: (value: Value) => Entries[]
): Entries[] {
  let miss: {value: Value; rest: string} | undefined
  let isEmpty = false
  const visit = (
    value: Value,
    left: string,
    parent: Entries['pairs'],
    isMember: boolean
  ): Match[] => {
    const [found, at = left.length] = [star.exec(left), star.exec(left)?.index]
    const reached = at === 0 ? {value, rest: ''} : follow(value, left.slice(0, at))
    if (reached.rest) {
      miss ??= reached
      return []
    }
    if (!found) return [{value: reached.value, parent, isMember}]
    const rest = left.slice(at + found[0].length)
    isEmpty ||= membersOf(reached.value).length === 0
    return membersOf(reached.value).flatMap(([key, member]) => {
      const fields = isObject(member)
        ? member.pairs.filter(([name]) => rest !== name && !rest.startsWith(`${name}.`))
        : []
      const inner = [...fields.map(withoutClash), ...parent].map(
        ([name, field]): [string, Value] => [`parent.${name}`, field]
      )
      return visit(member, rest, [['parent', key], ...inner], rest === '')
    })
  }
  const matches = visit(whole, steps, [], false)
  const hasLists = matches.some(({value}) => Array.isArray(value))
  if (matches.length > 0 || isEmpty || !miss)
    return matches.flatMap(({value, parent, isMember}) => {
      // With `groups.*` a match is one row, and so is a lone object where the other matches are lists.
      const rows =
        isObject(value) && (isMember || hasLists) ? [value] : value === null ? [] : rowsOf(value)
      return rows.map(({pairs}) => ({pairs: [...pairs.map(withoutClash), ...parent]}))
    })
  const [step = ''] = miss.rest.split('.')
  const hint = nearestOrAll(step, new Map(membersOf(miss.value)).keys())
  throw new DataError(`Unexpected \`path=${path}\`: the data has no \`${step}\` there.${hint}`)
}

function withoutClash([key, value]: [string, Value]): [string, Value] {
  return [key.toLowerCase() === 'parent' ? `${key} (data)` : key, value]
}

/** The columns about a row's match show only where `columns` names them. */
export function withHiddenParents(data: Data): Data {
  const hidden = [...data.header.keys()].filter((column) =>
    /^parent(\.|$)/.test(textOfCell(data.header[column] ?? ''))
  )
  return {...data, hidden}
}
