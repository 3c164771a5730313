/** What a run does with its files. `print` and `write` both format. */
export type Mode = 'print' | 'write' | 'check' | 'diff' | 'build'

export function isCheck(mode: Mode): boolean {
  return mode === 'check' || mode === 'diff'
}
