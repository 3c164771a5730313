export const flavorNames = [
  'gfm',
  'mkdocs',
  'jekyll',
  'pandoc',
  'vitepress',
  'hugo',
  'docusaurus',
  'mdbook'
] as const

export type FlavorName = (typeof flavorNames)[number]
