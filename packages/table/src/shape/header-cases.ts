import {
  camelCase,
  capitalCase,
  constantCase,
  dotCase,
  kebabCase,
  noCase,
  pascalCase,
  pascalSnakeCase,
  pathCase,
  sentenceCase,
  snakeCase,
  trainCase
} from 'change-case'

const cases = {
  camelCase,
  capitalCase,
  constantCase,
  dotCase,
  kebabCase,
  noCase,
  pascalCase,
  pascalSnakeCase,
  pathCase,
  sentenceCase,
  snakeCase,
  trainCase
}

export const headerCases = ['preserve', ...Object.keys(cases)] as (
  | 'preserve'
  | keyof typeof cases
)[]

export function changeCase(title: string, name: (typeof headerCases)[number]): string {
  // A title such as `%` has no words to change the case of.
  return name === 'preserve' ? title : cases[name](title, {locale: false}) || title
}
