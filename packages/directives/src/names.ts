export const directiveNames = [
  'format-table',
  'data-table',
  '/data-table',
  'table-of-contents',
  '/table-of-contents',
  'reorder-sections',
  'move-section',
  'omit-section',
  'tidymark-ignore',
  'tidymark-ignore-start',
  'tidymark-ignore-end',
  'prettier-ignore',
  'prettier-ignore-start',
  'prettier-ignore-end'
] as const
