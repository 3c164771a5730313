import {type Input, option, type Settings as Resolved} from '@tidymark/options'

export const bullets = ['-', '*', '+'] as const

export type Bullet = (typeof bullets)[number]

export const declarations = {
  bullet: option.either(
    option.choice(
      "The marker; `consistent` is the file's first, and a list gives one for each depth",
      [...bullets, 'consistent'],
      '-'
    ),
    option.list('', bullets)
  ),
  adjacent: option.choice(
    'Join neighbouring lists that differ only by marker, or keep them apart',
    ['merge', 'separate'],
    'merge'
  )
}

export type Options = Input<typeof declarations>
export type Settings = Resolved<typeof declarations>
