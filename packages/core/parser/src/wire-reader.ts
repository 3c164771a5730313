import {MdastReader} from 'satteri'

/** The view of its buffer that satteri builds nodes from. Offsets count bytes (B) or 32-bit words (W). */
export interface Wire {
  u8: Uint8Array
  u32: Uint32Array
  nodesB: number
  nodesW: number
  strideB: number
  strideW: number
  childrenW: number
  typeDataB: number
  pool: Pick<string, 'substring'>
}

/** satteri's pool of strings starts with the source. We have that as text, so only the rest is decoded. */
export class WireReader extends MdastReader {
  readonly #wire: Wire

  constructor(buffer: Uint8Array, text: string) {
    const u8 = buffer.byteOffset % 4 === 0 ? buffer : new Uint8Array(buffer)
    super(u8)
    const {
      nodesOffset,
      nodeStructSize,
      childrenOffset,
      typeDataOffset,
      stringPoolOffset,
      stringPoolLen
    } = this.header
    const u32 = new Uint32Array(u8.buffer, u8.byteOffset, u8.byteLength >> 2)
    const pool = Buffer.from(u8.buffer, u8.byteOffset + stringPoolOffset, stringPoolLen)
    this.#wire = {
      u8,
      u32,
      nodesB: nodesOffset,
      nodesW: nodesOffset >> 2,
      strideB: nodeStructSize,
      strideW: nodeStructSize >> 2,
      childrenW: childrenOffset >> 2,
      typeDataB: typeDataOffset,
      // satteri drops a leading byte-order mark from its copy.
      pool: text.startsWith('\uFEFF') ? this.getStringPool() : new Pool(text, pool)
    }
  }

  getWire(): Wire {
    return this.#wire
  }
}

class Pool {
  readonly #text: string
  readonly #bytes: Buffer
  #rest: string | undefined

  constructor(text: string, bytes: Buffer) {
    this.#text = text
    this.#bytes = bytes
  }

  substring(start: number, end: number): string {
    const {length} = this.#text
    if (end <= length) return this.#text.substring(start, end)
    this.#rest ??= this.#bytes.toString('utf8', Buffer.byteLength(this.#text))
    return this.#rest.substring(start - length, end - length)
  }
}
