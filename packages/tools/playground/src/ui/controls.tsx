import type {ComponentChildren, VNode} from 'preact'
import {useEffect, useRef, useState} from 'preact/hooks'
import {copy} from './files.ts'

export interface Status {
  text: string
  isProblem?: boolean
}

/** One of a few, as buttons side by side. */
export function Switch<Value extends string>(props: {
  label: string
  value: Value
  choices: Record<Value, string>
  onChange(value: NoInfer<Value>): void
}): VNode {
  return (
    <fieldset class="switch" aria-label={props.label}>
      {(Object.keys(props.choices) as Value[]).map((key) => (
        <button
          key={key}
          type="button"
          aria-pressed={key === props.value}
          onClick={() => props.onChange(key)}
        >
          {props.choices[key]}
        </button>
      ))}
    </fieldset>
  )
}

export function Select(props: {
  label: string
  value: string
  choices: [string, string][]
  onChange(value: string): void
}): VNode {
  return (
    <label class="field">
      <span>{props.label}</span>
      <select
        aria-label={props.label}
        value={props.value}
        onChange={(event) => props.onChange(event.currentTarget.value)}
      >
        {props.choices.map(([value, title]) => (
          <option key={value} value={value}>
            {title}
          </option>
        ))}
      </select>
    </label>
  )
}

export function Check(props: {
  label: string
  checked: boolean
  onChange(checked: boolean): void
}): VNode {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.label}
    </label>
  )
}

/** It stays in the tab order while it is off, so that the focus is not lost when it turns off. */
export function Button(props: {
  children: ComponentChildren
  label?: string
  id?: string
  isOff?: boolean
  isMain?: boolean
  onClick(): void
}): VNode {
  const {label, isOff} = props
  return (
    <button
      type="button"
      id={props.id}
      class={props.isMain ? 'main' : undefined}
      aria-label={label}
      title={label}
      aria-disabled={isOff || undefined}
      onClick={() => isOff || props.onClick()}
    >
      {props.children}
    </button>
  )
}

export function CopyButton({
  label,
  text,
  isOff = false
}: {
  label: string
  text: string
  isOff?: boolean
}): VNode {
  const [state, setState] = useState('')
  useEffect(() => {
    const timer = state ? setTimeout(setState, 1500, '') : undefined
    return () => clearTimeout(timer)
  }, [state])
  return (
    <Button
      label={label}
      isOff={isOff}
      onClick={() =>
        copy(text).then(
          () => setState('Copied'),
          () => setState('Not allowed')
        )
      }
    >
      <span aria-live="polite">{state || 'Copy'}</span>
    </Button>
  )
}

export function OpenButton({
  label,
  accept,
  onFile
}: {
  label: string
  accept: string
  onFile(file: File): void
}): VNode {
  const input = useRef<HTMLInputElement>(null)
  const take = ({currentTarget}: {currentTarget: HTMLInputElement}): void => {
    const file = currentTarget.files?.[0]
    if (file) onFile(file)
    currentTarget.value = ''
  }
  return (
    <>
      <Button onClick={() => input.current?.click()}>{label}</Button>
      <input ref={input} type="file" accept={accept} hidden onChange={take} />
    </>
  )
}

export function Notices({notices}: {notices: readonly Status[]}): VNode {
  return (
    <div class="notices" role="status">
      {notices.map(({text, isProblem}) => (
        <p key={text} class={isProblem ? 'problem' : undefined}>
          {text}
        </p>
      ))}
    </div>
  )
}

export function problemOf(error: unknown, place = ''): Status[] {
  const text = `${place && `${place}: `}${error instanceof Error ? error.message : error}`
  return [{text, isProblem: true}]
}
