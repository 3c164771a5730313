import {folderOf, nameOf} from '@tidymark/files'
import {merged, Settings, withLowerCaseKeys} from '../../site/settings.ts'
import type {Found} from '../../site/site.ts'

/** Hugo's config, with its keys in lower case. In `config/`, each file holds the key that it is named after. */
export function configOf({folder, settings, files}: Found): Settings {
  let config = withLowerCaseKeys(folderOf(settings.path ?? '') === folder ? settings.value : {})
  for (const place of ['_default', 'production'].map((name) => `${folder}/config/${name}`))
    for (const name of files.namesIn(place)) {
      const [, key, language] =
        /^(\w+)(?:\.([\w-]+))?\.(?:toml|ya?ml|json)$/.exec(name.toLowerCase()) ?? []
      if (!key) continue
      const value = withLowerCaseKeys(files.settingsIn(`${place}/${name}`).value)
      // `languages.fr.toml` holds all the settings of that language.
      const isWhole =
        key === 'hugo' ||
        key === 'config' ||
        (language && key !== 'params' && !key.startsWith('menu')) ||
        new Settings(value).entries(key).length > 0
      const part = isWhole ? value : {[key]: value}
      config = merged(config, language ? {languages: {[language]: part}} : part)
    }
  return new Settings(config, settings.path)
}

/** Many programs have a `config.toml`. */
export function isHugos({folder, settings: {path = ''}}: Found, config: Settings): boolean {
  return (
    folderOf(path) !== folder ||
    nameOf(path).startsWith('hugo.') ||
    config.text('baseurl') !== undefined
  )
}
