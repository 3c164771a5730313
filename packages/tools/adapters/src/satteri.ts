import {fileURLToPath} from 'node:url'
import type {Feature} from '@tidymark/parser'
import type {MdastPluginEntry} from 'satteri'
import {buildNow, checkAdapterOptions, type Options} from './build-now.ts'

export type {Options}

const smartPunctuation = /-{2,}|\.{3,}|['"]/g

/**
 * A plugin for satteri's `mdastPlugins`, and so for Astro. It builds each page as `tidymark --build` does, and throws on
 * bad data. Put it first: it replaces the page's tree, and so would drop the work of earlier plugins.
 */
export default function tidymark(options?: Options): MdastPluginEntry {
  const checked = checkAdapterOptions(options)
  // Where a factory gives no plugin, satteri keeps its fastest way.
  return ({source, fileURL, sourceFormat, features}) => {
    const {math, directive, definitionList, wikilinks} = features
    const singleDollarMath = typeof math === 'object' ? math.singleDollarTextMath !== false : math
    const more = {singleDollarMath, directive, definitionList, wikilinks}
    const replaced = [
      features.superscript && '\\^',
      features.attributes && '\\{',
      features.smartPunctuation && smartPunctuation.source
    ].filter(Boolean)
    const built = buildNow(fileURL && fileURLToPath(fileURL), source, checked, {
      isMdx: sourceFormat === 'mdx',
      lacksTables: features.gfm === false,
      features: (Object.keys(more) as Feature[]).filter((name) => more[name]),
      traits: {
        headingAttributes: Boolean(features.attributes || features.headingAttributes),
        ...(replaced.length > 0 && {replacedText: new RegExp(replaced.join('|'), 'g')})
      }
    })
    if (!built || built.output === source) return
    return {
      name: 'tidymark',
      before: (root, context) => context.replaceNode(root, {raw: built.output})
    }
  }
}
