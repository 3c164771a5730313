import createMdx from '@next/mdx'

// Turbopack takes plugins by name, and their options must be JSON.
const withMdx = createMdx({options: {remarkPlugins: ['tidymark/build']}})
const config = withMdx({pageExtensions: ['js', 'jsx', 'mdx']})

// It caches each rule apart, so the watcher has to join the rule that compiles MDX.
for (const rule of Object.values(config.turbopack?.rules ?? {}).flat()) {
  if (rule.as === '*.tsx') rule.loaders.push('tidymark/watch')
}

export default config
