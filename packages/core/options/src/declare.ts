import {splitList} from './pairs.ts'

export type Schema = Readonly<Record<string, unknown>>

/** One option: its type, its default and what it means. */
export interface Option<Value, Default = Value | undefined> {
  readonly meaning: string
  readonly fallback: Default
  /** The valid values in words, for messages and help. */
  readonly expected: string
  /** The valid words, where there is a fixed set. */
  readonly choices?: readonly string[]
  /** It takes a list of any texts, which code may give as one comma-separated text. */
  readonly isList?: boolean
  /** What its values name. An editor offers those names, and a rename of a section follows them. */
  readonly names?: 'columns' | 'sections'
  /** The valid values as JSON Schema. A function has none. */
  readonly schema?: Schema | undefined
  accepts(value: unknown): value is Value
  /** The value for `key=text`, or for a bare `key`. Options without it need code or a config. */
  read?(text: string | undefined): unknown
}

export type Declarations = Readonly<Record<string, Option<unknown, unknown>>>

type ValueOf<O> = O extends {accepts(value: unknown): value is infer Value} ? Value : never

/** A list of any texts may also be given as a directive spells it. */
type OrText<Value> = Value extends readonly string[]
  ? string[] extends Value
    ? Value | string
    : Value
  : Value

/** What a user may give. */
export type Input<D extends Declarations> = {[Key in keyof D]?: OrText<ValueOf<D[Key]>> | undefined}

/** What a user gave, checked. */
export type Given<D extends Declarations> = {[Key in keyof D]?: ValueOf<D[Key]>}

/** What the code works with: the input, with defaults filled in. */
export type Settings<D extends Declarations> = {
  [Key in keyof D]: ValueOf<D[Key]> | (undefined extends D[Key]['fallback'] ? undefined : never)
}

const truth: Record<string, boolean> = {true: true, yes: true, false: false, no: false}

function boolean<const Default extends boolean | undefined>(
  meaning: string,
  fallback: Default
): Option<boolean, Default> {
  return {
    meaning,
    fallback,
    expected: '`true` or `false`',
    schema: {type: 'boolean'},
    accepts: (value) => typeof value === 'boolean',
    read: (text = 'true') => (Object.hasOwn(truth, text) ? truth[text] : text)
  }
}

function integer<Default extends number | undefined>(
  meaning: string,
  fallback: Default,
  least = 1,
  most = Number.MAX_SAFE_INTEGER
): Option<number, Default> {
  const range = most < Number.MAX_SAFE_INTEGER ? `from ${least} to ${most}` : `of ${least} or more`
  return {
    meaning,
    fallback,
    expected: `a whole number ${range}`,
    schema: {
      type: 'integer',
      minimum: least,
      ...(most < Number.MAX_SAFE_INTEGER && {maximum: most})
    },
    accepts: (value): value is number =>
      Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
    read: (text) => (text && /^-?\d+$/.test(text) ? Number(text) : text)
  }
}

function string<Default extends string | undefined>(
  meaning: string,
  fallback: Default
): Option<string, Default> {
  return {
    meaning,
    fallback,
    expected: 'text',
    schema: {type: 'string'},
    accepts: (value) => typeof value === 'string',
    read: (text) => text
  }
}

function choice<const Word extends string, const Default extends Word | undefined>(
  meaning: string,
  choices: readonly Word[],
  fallback: Default
): Option<Word, Default> {
  return {
    meaning,
    fallback,
    choices,
    expected: oneOf(choices),
    schema: {enum: choices},
    accepts: (value): value is Word => choices.includes(value as Word),
    read: (text) => text
  }
}

/** A list: an array in code, and comma-separated text in a directive. */
function list<const Word extends string = string>(
  meaning: string,
  choices?: readonly Word[]
): Option<readonly Word[], undefined> {
  const isItem = (item: unknown): boolean =>
    typeof item === 'string' && (choices?.includes(item as Word) ?? true)
  return {
    meaning,
    fallback: undefined,
    ...(choices ? {choices} : {isList: true}),
    expected: choices ? `a list of ${oneOf(choices.filter(Boolean))}` : 'a list of texts',
    schema: choices
      ? {type: 'array', items: {enum: choices}}
      : {type: ['array', 'string'], items: {type: 'string'}},
    accepts: (value): value is readonly Word[] => Array.isArray(value) && value.every(isItem),
    read: (text) => (text === undefined ? text : splitList(text))
  }
}

function locale(meaning: string): Option<string, undefined> {
  const isLocale = (value: string): boolean =>
    /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?$/i.test(value) &&
    Intl.NumberFormat.supportedLocalesOf(value).length > 0
  return {
    ...string(meaning, undefined),
    expected: 'a language tag such as `de` or `en-GB`',
    accepts: (value): value is string => typeof value === 'string' && isLocale(value)
  }
}

/** Any other kind of value, which only code or a config can give. */
function custom<Value>(
  meaning: string,
  expected: string,
  test: (value: unknown) => boolean,
  schema?: Schema
): Option<Value, undefined> {
  return {
    meaning,
    fallback: undefined,
    expected,
    schema,
    accepts: (value): value is Value => test(value)
  }
}

function callback<Callback>(meaning: string): Option<Callback, undefined> {
  return custom(meaning, 'a function', (value) => typeof value === 'function')
}

function callbacks<Callback>(
  meaning: string
): Option<Readonly<Record<string, Callback>>, undefined> {
  const areFunctions = (value: unknown): boolean =>
    typeof value === 'object' &&
    Object.values(value ?? {}).every((member) => typeof member === 'function')
  return custom(meaning, 'an object of functions', areFunctions)
}

/** What `first` accepts, with its meaning and default, or else what `second` accepts. */
function either<First, Second, Default>(
  first: Option<First, Default>,
  second: Option<Second, unknown>
): Option<First | Second, Default> {
  return {
    ...first,
    isList: Boolean(second.isList),
    expected: `${first.expected}, or ${second.expected}`,
    schema: second.schema ? {anyOf: [first.schema, second.schema]} : first.schema,
    accepts: (value) => first.accepts(value) || second.accepts(value),
    read: (text) => {
      const value = first.read?.(text)
      return first.accepts(value) ? value : second.read?.(text)
    }
  }
}

function oneOf(words: readonly string[]): string {
  const quoted = words.map((word) => `\`${word}\``)
  return quoted.length > 1 ? `${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}` : quoted.join()
}

/** The kinds of option. */
function naming<Declared extends Option<unknown, unknown>>(
  names: NonNullable<Declared['names']>,
  declared: Declared
): Declared {
  return {...declared, names}
}

export const option = {
  boolean,
  callback,
  callbacks,
  choice,
  custom,
  either,
  integer,
  list,
  locale,
  naming,
  string
}
