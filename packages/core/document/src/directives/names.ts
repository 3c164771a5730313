/** Our directives, and what each does. */
export const directiveMeanings = {
  'format-table': 'Set the options of the next table',
  'data-table': 'Keep a table that is made from data, up to `/data-table`',
  'table-of-contents': 'Keep a list of the sections that follow, up to `/table-of-contents`',
  'reorder-sections': 'Order the subsections of this section',
  'move-section': 'Give this section its place',
  'omit-section': 'Leave this section out of a build',
  'sort-list': 'Keep the next list sorted',
  'tidymark-ignore': 'Leave the next block alone',
  'tidymark-ignore-start': 'Leave all alone, up to `tidymark-ignore-end`',
  'tidymark-ignore-end': 'End what `tidymark-ignore-start` began'
}

export const directiveNames = [
  ...(Object.keys(directiveMeanings) as (keyof typeof directiveMeanings)[]),
  '/data-table',
  '/table-of-contents',
  'prettier-ignore',
  'prettier-ignore-start',
  'prettier-ignore-end'
] as const
