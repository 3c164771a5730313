import {expect, test} from 'vitest'
import {Computed, memberOf, readPlain} from '../src/index.ts'
import {readScript, withoutWrappers} from '../src/read-script.ts'

const modules = {'./shared': "export const shared = {base: '/a/'}"}
const load = (name) => modules[name] && readScript(modules[name], load)
function baseIn(text) {
  const base = memberOf(withoutWrappers(readScript(text, load).exports.default), 'base')
  return base instanceof Computed ? 'unknown' : base
}

test.each([
  "export default {base: '/a/'}",
  "module.exports = {'base': `/a/`}",
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the text of a config
  "const name = 'a'; const base = `/${name}/`; export default defineConfig({base})",
  "import type {C} from 'c'; const config: C = {base: '/a/' as const}; export default config satisfies C",
  "export default withPwa(defineConfig({base: '/a/'}), {base: '/b/'})",
  "export default async function () { const config = {base: '/a/'}; return config }",
  "export default defineConfig(({mode}) => ({base: '/a/'}))",
  "import {shared} from './shared'; export default {...shared}",
  "import rest from 'rest'; export default {...rest, base: '/a/'}",
  "const config = {base: '/a/'}; config.title = 'b'; export {config as default}"
])('the base is plain in %s', (text) => expect(baseIn(text)).toBe('/a/'))

test.each([
  "export default {base: process.env.CI ? '/a/' : '/'}",
  "import rest from 'rest'; export default {base: '/a/', ...rest}",
  "import rest from 'rest'; export default {...rest}",
  "export default {base: '/a/', [key]: 1}",
  "let base = '/a/'; if (x) base = '/b/'; export default {base}",
  "const config = {base: '/a/'}; if (x) config.base = '/b/'; export default config",
  "export default () => { if (x) return {base: '/b/'}; return {base: '/a/'} }",
  "const base = '/a/'; export default ({base}) => ({base})",
  "export default merge({base: '/a/'}, {base: '/b/'})",
  'const a = b; const b = a; export default a'
])('the base is unknown in %s', (text) => expect(baseIn(text)).toBe('unknown'))

test.each([
  "// base: '/a/'\nexport default {}",
  "export default {sidebar: {base: '/a/'}}",
  "const other = {base: '/a/'}; export default {title: \"base: '/a/'\"}"
])('there is no base in %s', (text) => expect(baseIn(text)).toBeUndefined())

test("a program's own YAML tag makes a value computed, and a standard one does not", () => {
  expect(readPlain('a: !ENV [B, c]\nd: !!str 1\n', 'yaml')).toEqual({
    a: new Computed('!ENV', [['B', 'c']]),
    d: '1'
  })
})
