// What `config: true` does. It needs Node.
export {lintByEngine} from './lint-by-engine.ts'
export {withConfigFiles} from './with-config-files.ts'
