/** The format of text that came with no name. */
export function detectFormat(input: string): string {
  const text = input.replace(/^\uFEFF/, '').trimStart()
  const fenced = /^(?:```|~~~)[`~]* *(csv|tsv|json|jsonl|yaml|yml)\b/i.exec(text)?.[1]
  if (fenced && /[`~]{3}$/.test(text.trimEnd().slice(-3))) return fenced
  // `[id],[name]` is a CSV header, and `[Home](/)` starts a Markdown file.
  if (/^(\/[/*]|\{|\[\s*([[\]{"/\d-]|true|false|null|$))/.test(text)) {
    return /^[[{].*[\]}][ \t]*[\r\n]+[[{]/.test(text) ? 'jsonl' : 'json'
  }
  if (/^(?=[ \t>:-]*\|)[ \t>|:]*-[ \t|:-]*$/m.test(text) && !/^\s*- \|$/m.test(text))
    return 'markdown'
  const start = text.replace(/^(#.*[\r\n]+)+/, '')
  const isList = /^(---\s|- )/.test(start)
  const isMapping =
    /^[^\s,;|:][^,;|:\t\r\n]*:( .*)?([\r\n]+([ -]|[^,;|:\t\r\n]+:(\s|$))|\s*$)/.test(start)
  return isList || isMapping ? 'yaml' : 'csv'
}
