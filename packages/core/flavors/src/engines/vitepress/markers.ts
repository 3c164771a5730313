import {withEndings} from '@tidymark/files/names'
import {type Describe, type Marker, scripts, valueIn, withPagesIn} from '../../find-site/marker.ts'

const vitepressSite: Describe = (folder, text) =>
  withPagesIn('vitepress', folder, valueIn(text, 'srcDir') ?? '.')

export const vitepressMarkers: Marker[] = [
  [
    [
      ...withEndings('.vitepress/config', scripts),
      ...withEndings('.vitepress/config/index', scripts),
      '.vitepress'
    ],
    vitepressSite
  ]
]
