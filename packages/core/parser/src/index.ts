export {loadBinding, loadSatteri} from './load-satteri.ts'
