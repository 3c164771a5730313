import {runAsWorker} from 'synckit'
import {buildPage} from './build-page.ts'
import {lintPage, turnsOn} from './lint-page.ts'

const questions = {buildPage, lintPage, turnsOn}

export type Questions = typeof questions

runAsWorker(async (name: keyof Questions, request: unknown) =>
  (questions[name] as (request: unknown) => Promise<unknown>)(request)
)
