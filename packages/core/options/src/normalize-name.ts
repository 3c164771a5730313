/**
 * A heading or column name without what two spellings of it may differ in. Site generators such as
 * Astro turn `What's new...` into `What’s new…` before any plugin sees it.
 */
export function normalizeName(name: string): string {
  return name
    .normalize()
    .replace(/\s+/g, ' ')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[–—]|---/g, '--')
    .replaceAll('…', '...')
    .trim()
    .toLowerCase()
}
