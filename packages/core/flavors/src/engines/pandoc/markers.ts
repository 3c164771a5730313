import {withEndings} from '@tidymark/files/names'
import {type Marker, withPagesIn} from '../../find-site/marker.ts'

export const quartoMarkers: Marker[] = [
  [withEndings('_quarto', 'yml yaml'), (folder) => withPagesIn('pandoc', folder, '.')]
]
