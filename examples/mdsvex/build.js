// Prints the page's HTML. In an app, SvelteKit takes these steps.
import {readFileSync, writeFileSync} from 'node:fs'
import {compile, preprocess} from 'svelte/compiler'
import {render} from 'svelte/server'
import config from './svelte.config.js'

const filename = 'src/page.svx'
const {code} = await preprocess(readFileSync(filename, 'utf8'), config.preprocess, {filename})
writeFileSync('node_modules/page.mjs', compile(code, {filename, generate: 'server'}).js.code)
console.log(render((await import('./node_modules/page.mjs')).default).body)
