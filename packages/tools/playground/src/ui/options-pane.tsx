import {flavorNames} from '@tidymark/flavors/names'
import type {Option} from '@tidymark/options'
import type {Options} from '@tidymark/presets'
import {declarations as bullets} from '@tidymark/remark-normalize-bullets/plan'
import {orderDeclarations} from '@tidymark/sections'
import {declarations as tables} from '@tidymark/typed-table'
import type {VNode} from 'preact'
import {useRef} from 'preact/hooks'
import {Check, CopyButton, Select} from './controls.tsx'

type Part = 'alignTables' | 'normalizeBullets' | 'dataTables' | 'reorderSections'
type Control = Pick<Option<unknown, unknown>, 'fallback' | 'choices'>

const parts: [Part, title: string, [key: string, label: string, Control][]][] = [
  [
    'alignTables',
    'Align tables',
    [
      ['style', 'Table style', tables.style],
      ['maxLineWidth', 'Widest line', tables.maxLineWidth],
      ['alignNumbers', 'Align numbers', tables.alignNumbers],
      ['fillRows', 'Fill short rows', tables.fillRows]
    ]
  ],
  [
    'normalizeBullets',
    'Normalize bullets',
    [
      ['bullet', 'Bullet', bullets.bullet],
      ['adjacent', 'Adjacent lists', bullets.adjacent]
    ]
  ],
  [
    'dataTables',
    'Make tables from data',
    [['mode', 'Data fences', {choices: ['keep', 'replace'], fallback: 'keep'}]]
  ],
  [
    'reorderSections',
    'Reorder sections',
    [
      ['sort', 'Sort sections', orderDeclarations.sort],
      ['deep', 'On all levels', orderDeclarations.deep]
    ]
  ]
]

/** The controls for the main options. `options` holds only what differs from the defaults. */
export function OptionsPane({
  options,
  onChange
}: {
  options: Options
  onChange(options: Options): void
}): VNode {
  const config = `${JSON.stringify(options, null, 2)}\n`
  const change = (key: keyof Options, value: unknown): void =>
    onChange(JSON.parse(JSON.stringify({...options, [key]: value})))
  /** The settings of the parts that are off. */
  const resting = useRef<Options>({})
  const set = (part: Part, value: object | false): void =>
    change(part, value && JSON.stringify(value) === '{}' ? undefined : value)
  return (
    <section class="pane options" aria-label="Options">
      <div class="bar">
        <h2>Options</h2>
      </div>
      <div class="body">
        <Field
          label="Flavor"
          control={{choices: flavorNames, fallback: 'gfm'}}
          value={options.flavor ?? 'gfm'}
          onChange={(flavor) => change('flavor', flavor === 'gfm' ? undefined : flavor)}
        />
        {parts.map(([part, title, controls]) => {
          const settings = (options[part] ||
            (options[part] === false && resting.current[part]) ||
            {}) as Record<string, unknown>
          return (
            <fieldset key={part} disabled={options[part] === false}>
              <legend>
                <Check
                  label={title}
                  checked={options[part] !== false}
                  onChange={(isOn) => {
                    if (!isOn) resting.current = {...resting.current, [part]: settings}
                    set(part, isOn && settings)
                  }}
                />
              </legend>
              {controls.map(([key, label, control]) => (
                <Field
                  key={key}
                  label={label}
                  control={control}
                  value={settings[key] ?? control.fallback}
                  onChange={(value) =>
                    set(part, {...settings, [key]: value === control.fallback ? undefined : value})
                  }
                />
              ))}
            </fieldset>
          )
        })}
        <div class="row">
          <h3 class="grow">tidymark.config.json</h3>
          <CopyButton label="Copy config" text={config} />
        </div>
        <pre class="config">{config}</pre>
      </div>
    </section>
  )
}

function Field({
  label,
  control,
  value,
  onChange
}: {
  label: string
  control: Control
  value: unknown
  onChange(value: unknown): void
}): VNode {
  if (typeof value === 'boolean') return <Check label={label} checked={value} onChange={onChange} />
  if (control.choices) {
    const words = control.choices.map((word): [string, string] => [word, word])
    return (
      <Select
        label={label}
        value={String(value ?? '')}
        choices={control.fallback ? words : [['', 'as typed'], ...words]}
        onChange={(word) => onChange(word || undefined)}
      />
    )
  }
  const read = (number: number): number | undefined =>
    number >= 1 ? Math.min(9999, Math.floor(number)) : undefined
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="number"
        min={1}
        max={9999}
        placeholder="any"
        value={String(value ?? '')}
        onInput={(event) => onChange(read(event.currentTarget.valueAsNumber))}
      />
    </label>
  )
}
