import {type Input, option} from '@tidymark/options'

export const declarations = {
  order: option.list('Headings in the order that they should have; `*` stands for the rest'),
  sort: option.choice(
    'How to sort the sections that `order` does not name',
    ['alpha', '-alpha'],
    undefined
  )
}

export type Options = Input<typeof declarations>
