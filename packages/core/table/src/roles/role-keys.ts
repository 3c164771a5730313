import {parseItem} from '../compute/formula.ts'
import type {Names} from '../shape/column-options.ts'
import {totalMethods} from '../shape/total-column.ts'
import type {Role, RoleKeys, Roles} from './rows.ts'

/** The keys of a directive or a fence that bear on the roles of rows. */
export interface RoleSettings {
  total?: readonly string[] | undefined
  totalLabel?: string | undefined
  subtotals?: readonly string[] | undefined
  compute?: readonly string[] | undefined
}

/** A column that the keys name may be yet to be made. It throws an `OptionError` on a bad key. */
export function roleKeys(
  {total, totalLabel, subtotals, compute = []}: RoleSettings,
  names: Names
): RoleKeys {
  const present = total?.filter(names.hasColumnOf)
  const computed = compute.filter(Boolean).map((item) => parseItem(item).name)
  return {
    methods: total?.length ? totalMethods(present ?? [], names) : undefined,
    computed: new Set(computed.filter(names.has).map((name) => names.find(name, 'compute'))),
    totalLabel,
    subtotals
  }
}

/** For `compute`, to which a subtotal is a total. */
export function roleIn(roles: Roles, line: number): Role {
  return roles.unclear.has(line) ? 'unclear' : isItemIn(roles, line) ? 'item' : 'total'
}

export function isItemIn({total, subtotals, unclear}: Roles, line: number): boolean {
  return line !== total && !subtotals.has(line) && !unclear.has(line)
}

/** Whether `expect` and `template` are for a row. Without `total`, "Total loss" is a row like any other, though it may add up. */
export function isJudged(roles: Roles, line: number): boolean {
  const hint = roles.unclear.get(line)
  return hint ? !roles.addsUp && hint.look !== 'ends in word' : isItemIn(roles, line)
}
