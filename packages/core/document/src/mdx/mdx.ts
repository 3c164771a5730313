import remarkMdx from 'remark-mdx'
import type {Plugin} from 'unified'

export const loadMdx = (): Plugin => remarkMdx as Plugin
