import {codeRange, type Opener} from './range.ts'

const withYaml = /::+[{a-z].*\n[ \t>]*--- *\n(?=[ \t>]*(?:#|["']?[\w:.@$-]+["']?:\s))/iy
const yamlEnd = /^[ \t>]*--- *$/gm

/** The YAML at the top of a Nuxt Content `::hero`, or of a MyST `:::{figure}`. It holds no list and no heading. */
export const componentYaml: Opener = {
  sign: /::+[{a-zA-Z].{0,500}\n[ \t>]*---/,
  find(scan, start) {
    const head = scan.startsLine(start) && scan.matchAt(withYaml, start)?.[0]
    return head ? codeRange(start, scan.next(yamlEnd, start + head.length)?.end) : undefined
  }
}
