import {type Include, moduleImport} from '../../includes.ts'

/** The source folder. The slash may be left out. */
const aliases = {'@/': 'root', '@': 'root'} as const

export const includes: Include[] = [
  {
    pattern:
      /<!--\s*@include:\s*(?<path>[^\s#{>](?:[^\n#{>]{0,500}?[^\s#{>])??)(?<part>(?:#[^\s{>]{1,200}?)?\{\d*,\d*\}|#[^\s{>]{1,200}?)?\s*-->/dg,
    countsFrom: 'file',
    aliases,
    brings: 'text',
    mayBeExample: true,
    takes: /^[^#{>]+$/
  },
  {
    // `<<< @/a.js#region{1,2 ts} [Title]`, also in a quote or a list.
    pattern:
      /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?<<<(?!<)[ \t]*(?<path>[^\s#{[](?:[^\r\n#{[]*[^\s#{[])?)/dgm,
    countsFrom: 'page',
    aliases,
    brings: 'code',
    isIdleInCode: true,
    takes: /^[^#{[]+$/
  },
  // In `<script setup>`, which becomes a part of the page.
  {...moduleImport, countsFrom: 'page'}
]
