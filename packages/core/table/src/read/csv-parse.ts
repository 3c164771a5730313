// What `#csv-parse` is in Node.
export {parse} from 'csv-parse/sync'
