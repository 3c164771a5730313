import {docusaurus} from './engines/docusaurus/flavor.ts'
import {gfm} from './engines/gfm/flavor.ts'
import {hugo} from './engines/hugo/flavor.ts'
import {jekyll} from './engines/jekyll/flavor.ts'
import {mdbook} from './engines/mdbook/flavor.ts'
import {mkdocs} from './engines/mkdocs/flavor.ts'
import {pandoc} from './engines/pandoc/flavor.ts'
import {vitepress} from './engines/vitepress/flavor.ts'
import type {Flavor} from './flavor.ts'
import type {FlavorName} from './names.ts'

export const flavors: Record<FlavorName, Flavor> = {
  gfm,
  mkdocs,
  jekyll,
  pandoc,
  vitepress,
  hugo,
  docusaurus,
  mdbook
}
