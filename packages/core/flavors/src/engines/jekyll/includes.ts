import {blank, type Include} from '../../includes.ts'

/** Up to its end, or to the end of the text. */
const idleBlock = /\{%-?\s*(raw|comment)\s*-?%\}[\s\S]*?(?:\{%-?\s*end\1\s*-?%\}|$)/g

const tag = (name: string): Pick<Include, 'pattern' | 'mask' | 'brings' | 'takes'> => ({
  // A path with `{{ page.name }}` in it is filled in by the build.
  pattern: new RegExp(String.raw`\{%-?\s*${name}\s+(?<path>[\w/.()+~#@-]+?)(?=\s|-?%\})`, 'dg'),
  mask: (text) => text.replace(idleBlock, blank),
  brings: 'text',
  // Jekyll refuses `../` and `./`.
  takes: /^(?!.*[./]{2})[\w/.()+~#@-]+$/
})

export const includes: Include[] = [
  {...tag('include(?:_cached)?'), countsFrom: 'include folders', mayBeElsewhere: true},
  {...tag('include_relative'), countsFrom: 'page'}
]
