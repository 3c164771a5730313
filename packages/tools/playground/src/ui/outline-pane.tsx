import type {SectionEdit} from '@tidymark/engine'
import {plural, withCommas} from '@tidymark/report'
import type {Outline} from '@tidymark/sections'
import type {VNode} from 'preact'
import {useLayoutEffect, useMemo, useRef, useState} from 'preact/hooks'
import type {NewSlugs} from '../worker/tidy.ts'
import {Button, Check, Notices, type Status} from './controls.tsx'
import {useDrag} from './use-drag.ts'

interface Props {
  outline: Outline | undefined
  notices: readonly Status[]
  onGo(line: number): void
  /** Resolves to the slugs that the move has changed, or to undefined if the text is as it was. */
  onMove(section: Outline, move: SectionEdit): Promise<NewSlugs | undefined>
}

const actions = [
  {
    move: {to: 'top'},
    key: 'Home',
    path: 'M3 2.5h10M8 14V6M4.5 9.5 8 6l3.5 3.5',
    name: 'Move % to the top'
  },
  {move: {to: 'up'}, key: 'ArrowUp', path: 'M8 13V3M4 7l4-4 4 4', name: 'Move % up'},
  {move: {to: 'down'}, key: 'ArrowDown', path: 'M8 3v10M4 9l4 4 4-4', name: 'Move % down'},
  {
    move: {to: 'bottom'},
    key: 'End',
    path: 'M3 13.5h10M8 2v8M4.5 6.5 8 10l3.5-3.5',
    name: 'Move % to the bottom'
  },
  {move: 'remove', key: 'Delete', path: 'm4 4 8 8m0-8-8 8', name: 'Remove %'}
] as const

const flatten = (section: Outline): Outline[] =>
  section.children.flatMap((child) => [child, ...flatten(child)])

/** The numbers in `notes` and `notes-1` go by position, so after a change such a slug may name another section. */
export function isRepeated(outline: Outline, slug: string): boolean {
  const stemOf = (id: string): string => id.replace(/[-_]\d+$/, '')
  const isNumbered = (id: string): boolean => id !== stemOf(id) && slugs.has(stemOf(id))
  const slugs = new Set(flatten(outline).map((section) => section.slug))
  return isNumbered(slug) || [...slugs].some((id) => stemOf(id) === slug && isNumbered(id))
}

const icon = (path: string): VNode => (
  <svg viewBox="0 0 16 16" aria-hidden="true">
    <path d={path} />
  </svg>
)

export function OutlinePane({outline, notices, onGo, onMove}: Props): VNode {
  const [isLocked, setLocked] = useState(false)
  const [closed, setClosed] = useState<ReadonlySet<string>>(new Set())
  const all = useMemo(() => (outline ? flatten(outline) : []), [outline])
  const find = (slug: string | undefined): Outline | undefined =>
    all.find((section) => section.slug === slug)
  const list = useRef<HTMLDivElement>(null)
  /** The moves that the outline does not show yet. */
  const moves = useRef<NewSlugs[]>([])
  // A row that moves loses the focus, and a row that stays may show another section now.
  const focused = list.current?.contains(document.activeElement) ? document.activeElement?.id : ''
  useLayoutEffect(() => {
    const made = moves.current.splice(0)
    const follow = (slug: string): string | undefined =>
      made.reduce<string | undefined>(
        (id, slugs) => (id && slugs.has(id) ? slugs.get(id) : id),
        slug
      )
    if (made.length > 0) setClosed((old) => new Set([...old].flatMap((slug) => follow(slug) ?? [])))
    const [, control, slug] = /^(\w+)-(.*)$/.exec(focused ?? '') ?? []
    if (slug === undefined) return
    const isUnclear = made.length === 0 && outline && isRepeated(outline, slug)
    const now = isUnclear ? undefined : follow(slug)
    const target = now === undefined ? null : document.getElementById(`${control}-${now}`)
    ;(target ?? list.current)?.focus()
  }, [outline])

  const move = async (section: Outline, edit: SectionEdit): Promise<void> => {
    const slugs = await onMove(section, edit)
    if (slugs) moves.current.push(slugs)
  }
  /** A section takes the place of the one that it is dropped on. */
  const sideOf = (
    from: Outline | undefined,
    to: Outline | undefined
  ): 'before' | 'after' | undefined =>
    !from || !to || from === to || flatten(from).includes(to)
      ? undefined
      : to.line < from.line
        ? 'before'
        : 'after'
  const drag = useDrag((from, to) => {
    const side = sideOf(find(from), find(to))
    if (side) move(find(from) as Outline, {[side]: `#${to}`, takesLevel: true})
  })

  const row = (section: Outline, index: number, siblings: Outline[]): VNode => {
    const {slug, children, words, totalWords} = section
    const title = section.title || '(no title)'
    const isOpen = !closed.has(slug)
    const isOff = (at: number): boolean =>
      isLocked || (at < 2 ? index === 0 : at < 4 && index === siblings.length - 1)
    const toggle = (): void =>
      setClosed(new Set(isOpen ? [...closed, slug] : [...closed].filter((known) => known !== slug)))
    const onKeyDown = (event: KeyboardEvent): void => {
      const at = actions.findIndex(
        ({key}) => key === event.key && (event.altKey || key === 'Delete')
      )
      if (at === -1) return
      event.preventDefault()
      if (!isOff(at)) move(section, actions[at]?.move as SectionEdit)
    }
    const state =
      drag.from === slug ? 'dragged' : drag.over === slug && sideOf(find(drag.from), section)
    return (
      <li key={slug} class={state || undefined}>
        <div
          class="section"
          data-drag={slug}
          onPointerDown={(event) => isLocked || drag.start(event, slug)}
        >
          <span class="grip handle">
            {icon('M6 4h.01M10 4h.01M6 8h.01M10 8h.01M6 12h.01M10 12h.01')}
          </span>
          {children.length === 0 ? (
            <span class="toggle" />
          ) : (
            <button
              type="button"
              class="toggle handle"
              aria-expanded={isOpen}
              aria-label={`${isOpen ? 'Collapse' : 'Expand'} ${title}`}
              onClick={toggle}
            >
              {icon(isOpen ? 'm4 6 4 4 4-4' : 'm6 4 4 4-4 4')}
            </button>
          )}
          <button
            type="button"
            id={`go-${slug}`}
            class="title"
            title={title}
            onClick={() => onGo(section.line)}
            onKeyDown={onKeyDown}
          >
            {title}
          </button>
          <span
            class="words"
            title={`${plural(totalWords, 'word')}, ${withCommas(words)} without subsections`}
          >
            {withCommas(totalWords)}
          </span>
          <span class="actions">
            {actions.map(({move: edit, key, path, name}, at) => (
              <Button
                key={key}
                id={`${key}-${slug}`}
                label={name.replace('%', () => title)}
                isOff={isOff(at)}
                onClick={() => move(section, edit)}
              >
                {icon(path)}
              </Button>
            ))}
          </span>
        </div>
        {isOpen && children.length > 0 && <ul>{children.map(row)}</ul>}
      </li>
    )
  }
  const rows = useMemo(
    () => <ul>{outline?.children.map(row)}</ul>,
    [outline, closed, isLocked, drag.from, drag.over, onMove]
  )

  return (
    <section class={isLocked ? 'pane outline locked' : 'pane outline'} aria-label="Outline">
      <div class="bar">
        <h2>Outline</h2>
        <span class="faint grow">{outline && plural(outline.totalWords, 'word')}</span>
        <Button
          onClick={() => setClosed(new Set(closed.size > 0 ? [] : all.map(({slug}) => slug)))}
        >
          {closed.size > 0 ? 'Expand all' : 'Collapse all'}
        </Button>
        <Check label="Lock" checked={isLocked} onChange={setLocked} />
      </div>
      <div class="scroll" ref={list} tabIndex={-1}>
        {all.length > 0 ? rows : <p class="empty">No headings.</p>}
      </div>
      <Notices notices={notices} />
      <p class="hint">Drag a section, or press Alt with ↑, ↓, Home or End.</p>
    </section>
  )
}
