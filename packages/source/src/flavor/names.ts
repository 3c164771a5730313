export const flavorNames = ['gfm', 'mkdocs', 'jekyll', 'pandoc'] as const

export type FlavorName = (typeof flavorNames)[number]
