// What `#sites` is in a browser, which has no files.
export const siteAround = (): undefined => undefined
export const openDisk = (): undefined => undefined
