// What a config in JavaScript or TypeScript plainly says. It is parsed, and never run.
import {tsPlugin} from '@sveltejs/acorn-typescript'
import {type AnyNode, type Function as FunctionNode, Parser} from 'acorn'
import {Computed, isRecord, memberOf, otherKeys} from './computed.ts'

export interface Script {
  /** `module.exports` is `default`. */
  exports: Record<string, unknown>
  /** Each call of a method, wherever it stands, such as `addPlugin(a)`. */
  calls: Computed[]
  /** The modules that it imports. */
  imports: string[]
}

/** Gives a module that the script imports, if that is one of the project's own. */
export type LoadScript = (specifier: string) => Script | undefined

/** Gives the value of a name. */
type Scope = (name: string) => unknown

const parser = Parser.extend(tsPlugin())

/** No setting is longer, and a template can double a text in each line. */
const longestText = 1000

/** It throws on a syntax error. */
export function readScript(text: string, load: LoadScript): Script {
  const {body} = parser.parse(text, {ecmaVersion: 'latest', sourceType: 'module', locations: true})
  const nodes = nodesIn(body)
  const imports: string[] = []
  const changed = new Set(nodes.flatMap(changedBy))

  const importOf = (specifier: string, name: string): unknown => {
    const script = load(specifier)
    if (script) return name === '*' ? script.exports : script.exports[name]
    return new Computed(/^(default|\*)$/.test(name) ? specifier : name)
  }

  function scopeOf(statements: readonly AnyNode[], outer: Scope): Scope {
    const makers = new Map<string, () => unknown>()
    const values = new Map<string, unknown>()
    const scope: Scope = (name) => {
      const make = makers.get(name)
      if (!make) return outer(name)
      if (!values.has(name)) {
        // A name may refer to itself.
        values.set(name, new Computed())
        values.set(name, withoutChanged(name, make(), changed))
      }
      return values.get(name)
    }
    for (const node of statements.map(declarationIn)) {
      if (node.type === 'FunctionDeclaration' && node.id)
        makers.set(node.id.name, () => evaluate(node, scope))
      for (const {id, init} of node.type === 'VariableDeclaration' ? node.declarations : [])
        if (id.type === 'Identifier') makers.set(id.name, () => evaluate(init, scope))
      if (node.type !== 'ImportDeclaration') continue
      for (const one of node.specifiers) {
        const other = one.type === 'ImportDefaultSpecifier' ? 'default' : '*'
        const name = one.type === 'ImportSpecifier' ? nameOf(one.imported) : other
        makers.set(one.local.name, () => importOf(String(node.source.value), name))
      }
    }
    return scope
  }

  function evaluate(node: AnyNode | null | undefined, scope: Scope): unknown {
    if (!node) return
    // `a as B`, `a satisfies B` and `a!`
    if (node.type.startsWith('TS') && 'expression' in node)
      return evaluate(node.expression as AnyNode, scope)
    switch (node.type) {
      case 'Literal':
        return node.regex ? new Computed() : node.value
      case 'Identifier':
        return scope(node.name)
      case 'AwaitExpression':
        return evaluate(node.argument, scope)
      case 'ArrayExpression':
        return node.elements.flatMap((item) =>
          item?.type === 'SpreadElement' ? evaluate(item.argument, scope) : [evaluate(item, scope)]
        )
      case 'MemberExpression':
        return node.computed
          ? new Computed()
          : memberOf(evaluate(node.object, scope), nameOf(node.property))
      case 'TemplateLiteral': {
        const parts = node.expressions.map((part) => evaluate(part, scope))
        if (!parts.every((part) => typeof part === 'string')) return new Computed()
        const whole = String.raw({raw: node.quasis.map(({value}) => value.cooked ?? '')}, ...parts)
        return whole.length > longestText ? new Computed() : whole
      }
      case 'ObjectExpression':
        return objectOf(node.properties, scope)
      case 'CallExpression':
        return callOf(node.callee, node.arguments, scope)
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return new Computed('function', resultsOf(node, scope))
      default:
        return new Computed()
    }
  }

  function objectOf(properties: readonly AnyNode[], scope: Scope): Record<string, unknown> {
    const entries = new Map<string, unknown>()
    for (const one of properties) {
      const isPlain = one.type === 'Property' && !one.computed
      const added = isPlain
        ? {[nameOf(one.key)]: evaluate(one.value, scope)}
        : one.type === 'SpreadElement' && withoutWrappers(evaluate(one.argument, scope))
      // What is not known may replace any key in front of it.
      if (!isRecord(added) || otherKeys in added)
        for (const key of [...entries.keys(), otherKeys]) entries.set(key, new Computed())
      for (const [key, value] of isRecord(added) ? Object.entries(added) : [])
        entries.set(key, value)
    }
    return Object.fromEntries(entries)
  }

  function callOf(callee: AnyNode, args: readonly AnyNode[], scope: Scope): unknown {
    const parts = args.map((argument) => evaluate(argument, scope))
    const typed = text.slice(callee.start, callee.end)
    const [first] = parts
    if (typed === 'require.resolve') return first
    if (typed === 'require' && typeof first === 'string') return importOf(first, 'default')
    const called = callee.type === 'Identifier' && scope(callee.name)
    return new Computed((called instanceof Computed && called.name) || typed, parts)
  }

  /** What a function returns, if it has one `return` and that is its last statement. */
  function resultsOf({body, params}: FunctionNode, outer: Scope): unknown[] {
    const names = new Set(nodesIn(params).map(nameOf))
    const scope: Scope = (name) => (names.has(name) ? new Computed() : outer(name))
    if (body.type !== 'BlockStatement') return [evaluate(body, scope)]
    const [first] = nodesIn(body, false).filter(({type}) => type === 'ReturnStatement')
    if (!first) return [{}]
    return first === body.body.at(-1) && first.type === 'ReturnStatement'
      ? [evaluate(first.argument, scopeOf(body.body, scope))]
      : []
  }

  const top = scopeOf(body, (name) => (name === 'undefined' ? undefined : new Computed(name)))
  const exports = new Map<string, unknown>()
  for (const node of body) {
    if (node.type === 'ExportDefaultDeclaration')
      exports.set('default', evaluate(node.declaration, top))
    if (node.type === 'ExportNamedDeclaration') {
      for (const {id} of node.declaration?.type === 'VariableDeclaration'
        ? node.declaration.declarations
        : [])
        exports.set(nameOf(id), top(nameOf(id)))
      for (const {exported, local} of node.specifiers)
        exports.set(
          nameOf(exported),
          node.source ? importOf(String(node.source.value), nameOf(local)) : top(nameOf(local))
        )
    }
    if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression')
      continue
    const {left, right} = node.expression
    const [assigns, name = 'default'] =
      /^module\.exports(?:\.(\w+))?$/.exec(text.slice(left.start, left.end)) ?? []
    if (assigns) exports.set(name, evaluate(right, top))
  }
  const calls: Computed[] = []
  for (const node of nodes) {
    if (node.type === 'ImportDeclaration' || node.type === 'ImportExpression')
      imports.push(nameOf(node.source))
    if (node.type !== 'CallExpression') continue
    if (nameOf(node.callee) === 'require') imports.push(nameOf(node.arguments[0]))
    if (node.callee.type === 'MemberExpression') {
      const parts = node.arguments.map((argument) => evaluate(argument, top))
      calls.push(new Computed(nameOf(node.callee.property), parts))
    }
  }
  return {exports: Object.fromEntries(exports), calls, imports}
}

/** The object in `defineConfig({…})`, `withPlugin(config)` or `() => ({…})`. */
export function withoutWrappers(value: unknown): unknown {
  if (!(value instanceof Computed)) return value
  const [first, ...others] = value.parts.map(withoutWrappers)
  // `merge({…}, {…})` is no wrapper.
  return isRecord(first) && (/^with/.test(value.name) || !others.some(isRecord)) ? first : value
}

const nameOf = (node: AnyNode | undefined): string =>
  node?.type === 'Identifier' ? node.name : node?.type === 'Literal' ? String(node.value) : ''

const declarationIn = (node: AnyNode): AnyNode =>
  (node.type === 'ExportNamedDeclaration' && node.declaration) || node

/** All nodes in and below these. */
function nodesIn(value: unknown, entersFunctions = true, found: AnyNode[] = []): AnyNode[] {
  if (typeof value !== 'object' || !value) return found
  if ('type' in value) found.push(value as AnyNode)
  if (entersFunctions || !('params' in value))
    for (const [key, child] of Object.entries(value))
      if (key !== 'loc') nodesIn(child, entersFunctions, found)
  return found
}

/** For `a = 1` this is `a`, and for `a.b.c = 1` it is `a.b`. */
function changedBy(node: AnyNode): string[] {
  if (node.type !== 'AssignmentExpression') return []
  let [target, key]: [AnyNode, string] = [node.left, '']
  while (target.type === 'MemberExpression') {
    key = target.computed ? '' : `.${nameOf(target.property)}`
    target = target.object
  }
  return [nameOf(target) + key]
}

function withoutChanged(name: string, value: unknown, changed: ReadonlySet<string>): unknown {
  if (changed.has(name)) return new Computed()
  const keys = [...changed].filter((one) => one.startsWith(`${name}.`))
  const object = withoutWrappers(value)
  if (keys.length === 0 || !isRecord(object)) return value
  const unknown = keys.map((key) => [key.slice(name.length + 1), new Computed()])
  return {...object, ...Object.fromEntries(unknown)}
}
