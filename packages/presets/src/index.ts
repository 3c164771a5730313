export type {Options} from './config.ts'
export {lintStepsOf} from './lint-steps.ts'
export {contentSteps, finishBuild, layoutSteps} from './steps.ts'
export {useSourceSyntax} from './syntax.ts'
