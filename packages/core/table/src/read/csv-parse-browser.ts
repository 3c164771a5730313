// What `#csv-parse` is elsewhere. This build brings its own `Buffer`.
export {parse} from 'csv-parse/browser/esm/sync'
