export type Importer = (url: string) => Promise<Record<string, unknown>>

/** Load a user's code. */
export let importModule: Importer = (url) => import(url)

/** Code that comes from V8's cache cannot use `import()`, so the launcher passes its own. */
export function setImporter(importer: Importer): void {
  importModule = importer
}
