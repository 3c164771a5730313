import type {Position} from 'unist'

export interface Notice {
  ruleId: string
  severity: 'error' | 'warning' | 'info'
  place: Position | undefined
  reason: string
}
