import type {Html, Image} from 'mdast'
import type {Spelling} from './escapes.ts'
import {spell} from './spell.ts'

/** The node that shows an image with its whole description. */
export function imageNode(image: Image, flavor: Spelling): Image | Html {
  const {url, title} = image
  const alt = image.alt ?? ''
  if (!flavor.dropsEscapesInDescription || spell(alt, 'description', flavor) === alt) return image
  // A bundler takes `a.png` in a tag for a package.
  const src = /^(\.{0,2}\/|[a-z]+:)/i.test(url) ? url : `./${url}`
  const attributes = Object.entries({src, alt, title}).map(([name, value]) =>
    value ? ` ${name}="${spell(value, 'attribute', flavor)}"` : ''
  )
  return {type: 'html', value: `<img${attributes.join('')} />`}
}
