// What people write beside a value.

/** `1,200 (55%)` and `4 May 2015 (est.)` count by what stands before the remark. */
export function withoutRemark(cell: string): string {
  return cell.endsWith(')') && /\d.* \(/.test(cell) ? cell.replace(/ \([^()]*\)$/, '') : cell
}

/** `450[2]` and `450*` are 450. */
export function withoutFootnote(cell: string): string {
  return /[\]*†‡§]$/.test(cell)
    ? cell.replace(/(?<=\S)(?: ?\[[^[\]]{1,12}\]|[*†‡§]){1,6}$/, '')
    : cell
}

/** What is left of `~5`, `100+`, `$5–$9` and `12 ms ± 1 ms` without the doubt about it. `▼ 2%` is -2%. */
export function withoutTolerance(cell: string): string {
  if (/[▲▼↑↓–]/.test(cell)) {
    const [, from, unit] = /^(\p{Sc}?[\d.,]+) ?– ?\p{Sc}?[\d.,]+( ?[\p{L}%]*)$/u.exec(cell) ?? []
    return from ? from + unit : cell.replace(/^[▲↑] ?(?=\d)/, '').replace(/^[▼↓] ?-?(?=\d)/, '-')
  }
  if (!/[±~≈+]/.test(cell)) return cell
  const [, value = cell, unit = ''] = /^(.*?) ?(?:±|\+\/?-) ?[\d.,]+(.*)$/.exec(cell) ?? []
  const withUnit = /\d$/.test(value) && unit.trim() !== '%' ? value + unit : value
  return withUnit.replace(/^[~≈] ?(?=\p{Sc}?\d)|(?<=^\p{Sc}?[\d.,]+[kKMB]?)\+$/gu, '')
}
