import {type Input, option, type Settings as Resolved} from '@tidymark/options'

export const declarations = {
  mode: option.choice(
    "Put the table in the fence's place, or keep the fence and maintain the table under it",
    ['replace', 'keep'],
    'replace'
  )
}

export type Options = Input<typeof declarations>
export type Settings = Resolved<typeof declarations>
