export {loadMdx} from '#mdx'
