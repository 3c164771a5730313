import {type Include, moduleImport} from '../../includes.ts'

export const includes: Include[] = [{...moduleImport, aliases: {'@site/': 'site folder'}}]
