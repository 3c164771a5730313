// In the command's bundle, a `require` of one of Node's modules would stand at the top, and run on every start.
// Behind a module of the bundle, it runs when the code that imports it first does.
const prefix = '\0builtin:'
const costly = /^(?:node:)?(assert|child_process|crypto|net|os|timers\/promises|v8)$/

export const lazyBuiltins = {
  name: 'builtins-on-demand',
  resolveId: {
    order: 'pre',
    handler(id, importer) {
      const name = costly.exec(id)?.[1]
      return name && !importer?.startsWith(prefix) ? `${prefix}${name}.cjs` : null
    }
  },
  load: (id) =>
    id.startsWith(prefix) ? `module.exports = require('node:${id.slice(prefix.length, -4)}')` : null
}
