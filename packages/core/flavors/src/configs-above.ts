import {type Disk, folderOf, relativePath} from '@tidymark/files'

/** The files with such a name in the nearest folder, from a site's root upwards, that has any. */
export function configsAbove(
  root: string,
  names: RegExp,
  disk: Disk
): {name: string; text: string}[] {
  for (
    let folder = root;
    !relativePath(disk.root, folder).startsWith('..');
    folder = folderOf(folder)
  ) {
    const configs = [folder, `${folder}/config/_default`].flatMap((place) =>
      [...(disk.list(place)?.keys() ?? [])]
        .filter((name) => names.test(name))
        .map((name) => ({
          name,
          text: (disk.stamp(`${place}/${name}`) && disk.read(`${place}/${name}`)) || ''
        }))
    )
    if (configs.length > 0) return configs
    if (folder === folderOf(folder)) break
  }
  return []
}
