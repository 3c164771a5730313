export {checkConfig, type Options} from './config.ts'
export {default as tidymarkLint} from './lint.ts'
export {contentSteps, type Goal, layoutSteps, useMath, useSyntax} from './steps.ts'
