/** A tree without positions and looseness, with neighbouring text joined, for comparing. */
export function shape(node) {
  const {position: _position, data: _data, spread: _spread, children, attributes, ...fields} = node
  const own = Object.fromEntries(Object.entries(fields).filter(([, value]) => value != null))
  if (typeof own.value === 'string') own.value = own.value.replace(/\r\n?/g, '\n')
  if (own.type === 'html') own.value = own.value.trim()
  if (attributes) own.attributes = Array.isArray(attributes) ? attributes.map(shape) : attributes
  if (!children) return own
  own.children = []
  for (const child of children.map(shape)) {
    const last = own.children.at(-1)
    if (child.type === 'text' && last?.type === 'text') last.value += child.value
    else own.children.push(child)
  }
  return own
}
