/** Gives the value of a simple key at the top of the front matter. */
export function frontMatterOf(text = ''): (key: string) => string | undefined {
  const [, , matter = ''] = /^\uFEFF?(---|\+\+\+)\r?\n([\s\S]*?)\n\1/.exec(text) ?? []
  return (key) =>
    new RegExp(
      String.raw`^${key}[ \t]*[:=][ \t]*(?:"((?:\\.|[^"\\\r\n])+)"|'((?:''|[^'\r\n])+)'|([^\s"'#{[][^#\r\n]*))`,
      'm'
    )
      .exec(matter)
      ?.slice(1)
      .find(Boolean)
      ?.trim()
}
