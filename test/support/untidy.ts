const delimiter = /^[ \t>]*(?=.*\|)(?=.*-)[-|: \t]+$/
const bullet = /^([ \t>]*(?:\d+\. +)?)[*+](?=[ \t]+[^\s*])/

/** Whether a row of dashes has the default layout, and is as long as the header above it. */
function isAligned(dashes, header) {
  const isAscii = /^[ -~]*$/.test(header)
  return /^[ \t>]*(\| [-:]{3,} )+\|$/.test(dashes) && (!isAscii || header.length === dashes.length)
}

/**
 * The lines of these pages that hold a foreign bullet or an uneven row of dashes, as an engine sees
 * it. Where another marker or one more dash leaves the page the same, that character was syntax.
 */
export function untidyLines(pages, render) {
  const suspects = pages.flatMap(({name, text}, page) => {
    const lines = text.split(/\r?\n/)
    return lines.flatMap((line, index) => {
      const isTable = delimiter.test(line) && !isAligned(line, lines[index - 1] ?? '')
      if (!isTable && !bullet.test(line)) return []
      const other = isTable ? line.replace('-', '--') : line.replace(bullet, '$1-')
      return {place: `${name}:${index + 1}`, page, text: lines.with(index, other).join('\n')}
    })
  })
  const own = [...new Set(suspects.map(({page}) => page))]
  const html = render([...own.map((page) => pages[page].text), ...suspects.map(({text}) => text)])
  return suspects
    .filter(({page}, index) => html[own.length + index] === html[own.indexOf(page)])
    .map(({place}) => place)
}
