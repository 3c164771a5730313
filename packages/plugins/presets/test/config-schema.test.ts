import Ajv from 'ajv'
import {remark} from 'remark'
import {expect, test} from 'vitest'
import tidymark from '../../../tools/remark/src/format.ts'
import {configSchema} from '../src/config-schema.ts'
import {lintSteps} from '../src/lint-steps.ts'

const text = `${JSON.stringify(configSchema(), null, 2)}\n`
const validate = new Ajv({allowUnionTypes: true, strictTuples: false}).compile(JSON.parse(text))

function isAccepted(config) {
  try {
    remark().use(tidymark, config).freeze()
    lintSteps(typeof config.lint === 'object' ? config.lint : {}, config)
    return true
  } catch {
    return false
  }
}

test('schema.json is made from the declarations (`npm test -- config-schema -u` writes it)', () =>
  expect(text).toMatchFileSnapshot('../../../../schema.json'))

test.each([
  [true, {$schema: 'x', alignTables: false, plugins: ['a', ['b', {}]], ignore: ['c']}],
  [true, {normalizeBullets: {bullet: ['-', '*']}, reorderSections: {order: 'a, *'}}],
  [true, {dataTables: {border: {top: '='}, decimals: ['price:2'], code: true}}],
  [true, {lint: {'table-size': ['warn', {maxColumns: 8}], 'bullet-style': 'off'}}],
  [true, {lint: {'no-skipped-heading': {firstLevel: 2}, 'table-format': [2]}}],
  [false, {alignTable: {}}],
  [false, {alignTables: {style: 'wide'}}],
  [false, {alignTables: {maxLineWidth: 0}}],
  [false, {normalizeBullets: {bullet: ['x']}}],
  [false, {lint: {'table-sise': 'warn'}}],
  [false, {lint: {'table-size': ['loud']}}],
  [false, {lint: {'no-skipped-heading': {firstLevel: 7}}}]
])('the schema and the product both say %s to %j', (isValid, config) => {
  expect([validate(config), isAccepted(config)]).toEqual([isValid, isValid])
})
