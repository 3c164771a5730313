import {readFileSync} from 'node:fs'

const config = JSON.parse(readFileSync(new URL('tidymark.config.json', import.meta.url), 'utf8'))

export default {
  plugins: ['remark-preset-lint-recommended', ['tidymark/lint', config], ['tidymark', config]]
}
