import type {Cell, Side} from '@tidymark/table/model'
import type {Blank} from '@tidymark/typed-table/grid'
import type {Sheet} from '../worker/sheets.ts'
import type {Saved} from './text-form.ts'

const text = `# Teapot

Type here, or drop a file.
__Prose__ stays as typed.

## Install

* Rinse the pot
* Warm it
  + with hot water

## Usage

|Tea|Water|Minutes|
|-|:-:|-:|
|Sencha|70 °C|1|
|**Oolong**|90 °C|3|

#### Prices

\`\`\`csv table sort=-Price total=Price
Size,Price
Cup,$2.50
Pot,$7.00
\`\`\`

## Changelog

<!-- reorder-sections sort=-semver -->

### 1.9.0

A handle.

### 1.10.0

A lid.

| Left | Right |
| A table | without its dashes |
`

export const sampleDocument: Saved = {text, name: 'document.md', encoding: 'utf-8'}

export const sampleSheet: Sheet = {
  rows: [
    ['Tea', 'Origin', 'Minutes'],
    ['Sencha', 'Japan', '1'],
    ['Assam', 'India', '4'],
    ['Oolong', 'China', '3']
  ],
  align: [null, null, null],
  isMarkdown: false
}

export const blank: Blank<Cell, Side | null> = {cell: '', side: null}

export const emptySheet: Sheet = {
  rows: [
    ['', '', ''],
    ['', '', ''],
    ['', '', '']
  ],
  align: [null, null, null],
  isMarkdown: false
}
