// What `#toml`, `#large-readers`, `#mdx` and `#sites` are in the command, where `require` puts off running a module of the bundle.
export const parseToml = (text) =>
  require('../packages/core/formats/src/parse-toml.ts').parseToml(text)
export const readHtml = (text, options) =>
  require('../packages/core/table/src/read/read-html.ts').readHtml(text, options)
export const readWorkbook = (bytes, options) =>
  require('../packages/core/table/src/read/workbook/read-workbook.ts').readWorkbook(bytes, options)
export const loadMdx = () => require('../packages/core/document/src/mdx/mdx.ts').loadMdx()
export const siteAround = (...args) =>
  require('../packages/core/flavors/src/site/sites.ts').siteAround(...args)
export {openDisk} from '../packages/core/files/src/open-disk.ts'
