// `<!-- omit-sections -->` is an ordinary comment, and its section would be published.
import leven from 'leven'
import {directiveNames} from './names.ts'

const lettersOf = (text: string): string => text.toLowerCase().replace(/[-_\s]/g, '')
const sorted = (text: string): string => [...text].sort().join('')
const ours = directiveNames.filter((name) => !name.startsWith('prettier'))

/** The directive that a comment was probably meant to be, if its text is none. */
export function nearestDirective(comment: string): string | undefined {
  const text = comment.slice(0, 200).replace(/^[-\s]+|[-\s]+$/g, '')
  if (!/^\S*\s?\S*(?:se?c|tab|tbl|tal|cont|tid)|^s[or]{2}t/i.test(text)) return
  const [word = ''] = text.split(/[\s:,;=]/, 1)
  if (/^omit-\w+-section$/i.test(text)) return 'omit-section'
  if (/^tidymark([-_:]| \/?\w+-)/i.test(text))
    return ours.find((name) => text.includes(name) && name[0] !== 't') ?? 'tidymark-ignore'
  // `omit section` is a slip, and `omit this section later` is a remark.
  const words = /^(\/?[a-z]+ [a-z]+)(?:$|\s+[\w-]+=)/i.exec(text)?.[1]
  return ours.find((name) => {
    const wanted = lettersOf(name)
    // Other tools and authors label their own lists and tables with these words.
    const isLabel = /^\/?(table-of-contents|data-table)$/.test(name) && !/\w=/.test(text)
    if (isLabel && (word !== text || !/^[/a-z]+-[-a-z]+$/.test(word) || word === name)) return false
    return [word, words ?? ''].map(lettersOf).some((typed) => {
      const distance = typed.startsWith('/') === name.startsWith('/') ? leven(typed, wanted) : 9
      return distance <= 1 || (distance === 2 && sorted(typed) === sorted(wanted))
    })
  })
}
