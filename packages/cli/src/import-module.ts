type Import = (url: string) => Promise<Record<string, unknown>>

let load: Import = (url) => import(url)

/** Code that comes from V8's cache cannot use `import()`, so the launcher lends its own. */
export function setImport(lent: Import): void {
  load = lent
}

export function importModule(url: string): Promise<Record<string, unknown>> {
  return load(url)
}
