// Builds dist/playground.html: the page, its worker and their licences in one file.
import {createHash} from 'node:crypto'
import {readFileSync, writeFileSync} from 'node:fs'
import {deflateRawSync} from 'node:zlib'
import {Rolldown} from 'tsdown'
import {licensesOf} from './licenses.js'

const source = 'packages/tools/playground/src'
const read = (name) => readFileSync(`${source}/${name}`, 'utf8')
const modules = []

async function bundle(entry) {
  const {output} = await Rolldown.build({
    input: `${source}/${entry}`,
    // `worker` first: the `browser` builds of some libraries need a DOM.
    resolve: {conditionNames: ['worker', 'import', 'default'], mainFields: ['module', 'main']},
    transform: {target: 'es2022'},
    treeshake: {moduleSideEffects: false},
    onwarn(warning) {
      throw new Error(warning.message)
    },
    write: false,
    output: {format: 'iife', minify: true, codeSplitting: false, comments: false}
  })
  modules.push(...output[0].moduleIds)
  // Neither tag may stand inside a script element.
  return output[0].code.replace(/<(?=\/?script)/gi, '\\x3C')
}

const [engine, app] = await Promise.all([bundle('worker/worker.ts'), bundle('ui/main.tsx')])
const parts = {
  hash: createHash('sha256').update(app).digest('base64'),
  style: read('ui/style.css'),
  licenses: `${readFileSync('LICENSE', 'utf8')}\n* * *\n\n${licensesOf(modules)}`.replaceAll(
    '-->',
    '- ->'
  ),
  // Packed, it takes half the room.
  engine: deflateRawSync(engine).toString('base64'),
  app
}
writeFileSync(
  'dist/playground.html',
  read('page.html').replace(/(?:\/\*|@)@(\w+)@(?:\*\/|@)/g, (_, name) => parts[name])
)
