export {type Document, openDocument} from './document.ts'
export {asTransformer, type Plan, runSteps, type Step, transformStep} from './step.ts'
