export {type Feature, loadBinding, loadSatteri} from './load-satteri.ts'
