import type {Document} from '@tidymark/document'
import {pageOf} from '@tidymark/links'
import {createPageReader} from './linked-pages.ts'
import {anchorsOf} from './page-anchors.ts'
import {diskOf, resolver} from './resolved-links.ts'

/** The ids that a link from this document finds behind `path#`, for an editor to offer. */
export function idsAt(document: Document, path: string): string[] {
  const {tree, blocks, source, file} = document
  if (!path) return [...anchorsOf(tree, blocks, source).ids]
  const disk = diskOf(document)
  const target = resolver.resolve({path, syntax: 'url'}, pageOf(source, file.cwd), disk)
  const anchors = disk && target.kind === 'file' && createPageReader()(document, target.path, disk)
  return anchors ? [...anchors.ids] : []
}
