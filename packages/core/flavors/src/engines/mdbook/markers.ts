import {type Marker, valueIn, withPagesIn} from '../../find-site/marker.ts'

export const mdbookMarkers: Marker[] = [
  [['book.toml'], (folder, text) => withPagesIn('mdbook', folder, valueIn(text, 'src') ?? 'src')]
]
