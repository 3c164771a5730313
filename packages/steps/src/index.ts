export {changesOf} from './changes.ts'
export {type Document, openDocument} from './document.ts'
export {keepMessages, messageControl} from './keep-messages.ts'
export {asTransformer, idleIf, type Plan, runSteps, type Step, transformStep} from './step.ts'
