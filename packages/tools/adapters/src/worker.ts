import {runAsWorker} from 'synckit'
import {buildPage, worksOnEveryPage} from './build-page.ts'
import {lintPage} from './lint-page.ts'

const questions = {buildPage, lintPage, worksOnEveryPage}

export type Questions = typeof questions

runAsWorker(async (name: keyof Questions, request: unknown) =>
  (questions[name] as (request: unknown) => Promise<unknown>)(request)
)
