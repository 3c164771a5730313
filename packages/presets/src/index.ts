export {checkConfig, type Options} from './config.ts'
export {lintSteps} from './lint-steps.ts'
export {contentSteps, type Goal, layoutSteps, useSourceSyntax} from './steps.ts'
