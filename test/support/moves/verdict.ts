// Whether a command has told of all that it broke.
import {posix} from 'node:path'
import {markersIn} from './markers.ts'

/** From the command's report. A warning about a whole file is on its first line. */
export const warningsIn = (report) =>
  Array.from(
    report.matchAll(/^(\S+?)(?::(\d+):\d+)? +warning +(.*)$/gm),
    ([, path, line, text]) => ({
      path,
      line: Number(line ?? 1),
      text
    })
  )

/** The file and the lines of a marker. Those of a link's definition and of an include's tag count too. */
function placeOf(marker, files) {
  const path = Object.keys(files).find((name) => files[name].includes(marker))
  const lines = files[path]?.split('\n') ?? []
  const first = lines.findIndex((line) => line.includes(marker)) + 1
  const isDefined = lines[first - 1]?.includes(`][r${marker.slice(1)}]`)
  const definition = lines.findIndex((line) => line.startsWith(`[r${marker.slice(1)}]:`)) + 1
  const tag = marker.startsWith('xinclude') ? [first + 2, first + 3] : []
  return {path, lines: [first, ...(isDefined ? [definition] : []), ...tag]}
}

/** A file, and those that include it. Each included file has a name of its own. */
function filesShowing(path, files) {
  const isPart = markersIn(files[path], 'part').length > 0
  const includers = Object.keys(files).filter(
    (other) => isPart && other !== path && files[other].includes(posix.basename(path))
  )
  return [path, ...includers.flatMap((other) => filesShowing(other, files))]
}

/**
 * The facts that no longer hold, and that no warning names. A warning names a link if it stands on the line of the link,
 * or of an include that shows the link, or if it is about the whole file that shows the link or its target.
 */
export function unwarned(broken, files, warnings) {
  return broken.flatMap(([key, expected]) => {
    const places = key.split(' ').map((marker) => placeOf(marker, files))
    const own = [...places, placeOf(expected, files)].flatMap(({path}) => path ?? [])
    const whole = own.flatMap((path) => filesShowing(path, files))
    const isNamed = warnings.some(({path, line, text}) =>
      line === 1
        ? whole.some((file) => file === path || text.includes(file))
        : places.some((place) => place.path === path && place.lines.includes(line))
    )
    const {path, lines} = places.at(-1)
    const typed = lines.map((line) => files[path]?.split('\n')[line - 1]).join(' ')
    return isNamed ? [] : `${path}:${lines[0]} ${typed} (${own.at(-1)})`
  })
}

/** A failed build is warned of if the engine's error names a file that has a warning, or a path that a warning names. */
export const explainsFailure = (error, warnings) =>
  warnings.some(({path, text}) =>
    [path, ...(text.match(/[\w-]+\.\w{2,3}\b/g) ?? [])].some((name) =>
      error.includes(posix.basename(name))
    )
  )
