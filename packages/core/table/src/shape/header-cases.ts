import * as cases from 'change-case'

type CaseName = Extract<keyof typeof cases, `${string}Case`>

const byName = {...cases}
const names = Object.keys(cases).filter((name) => name.endsWith('Case')) as CaseName[]

export const headerCases: ('preserve' | CaseName)[] = ['preserve', ...names.sort()]

export function changeCase(title: string, name: (typeof headerCases)[number]): string {
  // A title such as `%` has no words to change the case of.
  return name === 'preserve' ? title : byName[name](title, {locale: false}) || title
}
