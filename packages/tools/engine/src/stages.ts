// The stages that the operations are made of.

import {
  type Document,
  hasOwnPrinting,
  mayHoldLintComment,
  obeyLintComments,
  openDocument,
  refuseEarly,
  runSteps,
  tooDeep
} from '@tidymark/document'
import type {Dependencies} from '@tidymark/files'
import {accessOf} from '@tidymark/files/access'
import type {Root} from 'mdast'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import type {Engine} from './create-engine.ts'
import {entriesOfContents, followHeadings} from './follow-headings.ts'
import {type Message, toMessages} from './messages.ts'

export interface Input {
  path: string
  text: string
  /** Each fixable message is to have its `fix`, which takes time. */
  withFixes?: boolean | undefined
  /** A few bytes of text can ask for millions of cells. A host that cannot afford that throws here. */
  beforeData?: (() => void) | undefined
  /** For a host that wants a look at the document, before any step changes it. */
  onParse?: ((document: Document) => void) | undefined
}

export interface Result {
  /** None where the document could not be parsed or built. */
  output: string | undefined
  messages: Message[]
  /** What it has read. It is missing where a glob or a failed `src` could give other files next time. */
  dependencies?: Dependencies | undefined
  /** What it has read this time, also where `dependencies` is missing. */
  read?: Dependencies | undefined
  /** The links that a rule could not check. */
  uncheckedLinks?: {line: number; url: string}[] | undefined
  checkedLinks?: number | undefined
}

/** It throws a message where the text has a merge conflict, is invalid MDX, or is past a limit. */
export function parse(
  {processor, isMdx, files, plugins, cwd}: Engine,
  {path, text, withFixes, beforeData}: Input
): Document {
  refuseEarly(text, isMdx)
  const file = new VFile({path, value: text, ...(cwd && {cwd})})
  try {
    const document = openDocument(processor.parse(file) as Root, file, processor)
    if (document.source.conflict) throw document.source.conflict
    accessOf(document.source.run, files)
    Object.assign(document.source.run, {
      allowsFolding: !plugins?.length,
      skipsFixes: !withFixes,
      beforeData
    })
    return document
  } catch (error) {
    // remark-parse can overflow the stack before our limit on nesting is checked.
    throw /call stack|too much recursion/.test(String(error)) ? tooDeep(undefined) : error
  }
}

/** Run the rules. Their messages do not stay on the file, where other plugins would see them. */
export function lint(engine: Engine, document: Document): VFileMessage[] {
  const {tree, file, source} = document
  const others = file.messages.splice(0)
  runSteps(engine.lint, document)
  try {
    // Looking for `<!--lint disable-->` in the tree costs more than all the rules together.
    if (file.messages.length > 0 && mayHoldLintComment(source.text))
      obeyLintComments(tree, file, source)
  } catch (error) {
    // remark-lint throws on `<!-- lint this later -->`, which must not stop the formatting.
    if (!(error instanceof VFileMessage)) throw error
    Object.assign(error, {fatal: false, ruleId: 'invalid-directive'})
  }
  const found = file.messages
  file.messages = others
  return found
}

export async function transform(
  {processor, plugins, steps}: Engine,
  document: Document,
  goal: 'format' | 'build'
): Promise<Document> {
  const [before, after] = steps[goal]
  const content = runSteps(before, document)
  if (!plugins?.length) return runSteps(after, content)
  const listed = entriesOfContents(content)
  const tree = (await processor.run(content.tree, content.file)) as Root
  return runSteps(after, followHeadings(openDocument(tree, content.file, processor), listed))
}

/** Steps that leave the tree alone return the `parsed` document itself, which spares a comparison. */
export function print({processor, plugins}: Engine, document: Document, parsed?: Document): string {
  const {tree, file, source} = document
  // Setting up the printer costs more than this look. Only our own plugins hook nothing but blocks.
  const isAsTyped =
    !plugins?.length &&
    !document.blocks.some(({node}) => hasOwnPrinting(node)) &&
    (document === parsed || (source.isIntact(tree) && !hasNewTable(document)))
  return isAsTyped ? source.bom + source.text : (processor.stringify(tree, file) as string)
}

/** A table that is made anew for its escapes has the tree of the old one. */
function hasNewTable({blocks, source}: Document): boolean {
  return blocks.some(({type, node}) => type === 'table' && !source.find(node))
}

/** What an operation has found so far. The lines of its messages are those of `text`. */
export interface Findings {
  lint: VFileMessage[]
  text: string
}

/** Parse, run `operate` for the output, and gather the messages. One that is thrown ends the work. */
export async function withDocument(
  engine: Engine,
  input: Input,
  operate: (document: Document, findings: Findings) => Promise<string>
): Promise<Result> {
  const findings: Findings = {lint: [], text: input.text}
  let document: Document | undefined
  try {
    document = parse(engine, input)
    input.onParse?.(document)
    const output = await operate(document, findings)
    const messages = toMessages(
      [...findings.lint, ...document.file.messages],
      findings.text,
      input.withFixes
    )
    const {paths, folders, trees, isOpenEnded} = accessOf(document.source.run)
    const isOpen = isOpenEnded || messages.some(({ruleId}) => ruleId === 'invalid-data')
    const read = {paths, folders, trees}
    return {
      output,
      messages,
      dependencies: isOpen ? undefined : read,
      read,
      ...document.source.run.links
    }
  } catch (error) {
    if (!(error instanceof Error && 'reason' in error)) throw error
    const fatal = Object.assign(error as VFileMessage, {fatal: true})
    const all = new Set([...findings.lint, ...(document?.file.messages ?? []), fatal])
    // An editor that pipes a file through the command must get that file back.
    const output = fatal.ruleId === 'merge-conflict' ? input.text : undefined
    return {output, messages: toMessages([...all], input.text)}
  }
}
