const tomlKey = String.raw`(?:[\w-]+|"[^"\n]*")(?: ?\. ?(?:[\w-]+|"[^"\n]*"))*`
const tomlStart = new RegExp(
  String.raw`^(?:\[\[? ?${tomlKey} ?\]\]?\s+)*${tomlKey} *= *(?:["'[{]|[^\s,;|]+ *(?:#|[\r\n]|$)|\d{4}-\d\d-\d\d )`
)

/** A ZIP file, as a workbook is. */
export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4
}

/** The format of text that came with no name. It may be one that nothing here reads: `xml`. */
export function detectFormat(input: string): string {
  const text = input.replace(/^\uFEFF/, '').trimStart()
  const fenced = /^(?:```|~~~)[`~]* *(csv|tsv|json|jsonl|yaml|yml|toml|html)\b/i.exec(text)?.[1]
  if (fenced && /[`~]{3}$/.test(text.trimEnd().slice(-3))) return fenced
  if (
    tomlStart.test(
      text
        .slice(0, 20_000)
        .replace(/(^|\s)#.*/g, '$1')
        .trimStart()
    )
  )
    return 'toml'
  // `[id],[name]` is a CSV header, and `[Home](/)` starts a Markdown file.
  if (/^(\/[/*]|\{|\[\s*([[\]{"/\d-]|true|false|null|$))/.test(text)) {
    return /^[[{].*[\]}][ \t]*[\r\n]+[[{]/.test(text) ? 'jsonl' : 'json'
  }
  if (/^(?=[ \t>:-]*\|)[ \t>|:]*-[ \t|:-]*$/m.test(text) && !/^\s*- \|$/m.test(text))
    return 'markdown'
  if (/^<[?!a-z]/i.test(text) && /<\/[a-z]|\/>|<t[dh][\s>]/i.test(text))
    return /<(table|html|!doctype html)[\s>]/i.test(text) ? 'html' : 'xml'
  const start = text.replace(/^(#.*[\r\n]+)+/, '')
  const isList = /^(---\s|- )/.test(start)
  const isMapping =
    /^[^\s,;|:][^,;|:\t\r\n]*:( .*)?([\r\n]+([ -]|[^,;|:\t\r\n]+:(\s|$))|\s*$)/.test(start)
  return isList || isMapping ? 'yaml' : 'csv'
}
