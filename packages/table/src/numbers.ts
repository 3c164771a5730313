const number =
  /^[+\-−]?(?:\p{Sc} ?)?[+\-−]?(?:\d+(?:[.,]\d+)?|[.,]\d+|\d{1,3}(?:[,. \u00A0\u202F'’]\d{3})+(?:[.,]\d+)?)(?:e[+-]?\d+)?(?:\s?[%\p{Sc}])?$/iu

/** Whether the cells that are not empty are all numbers, money or percentages. */
export function isNumberColumn(cells: readonly string[]): boolean {
  return cells.some(Boolean) && cells.every((cell) => !cell || number.test(cell))
}
