import tidymarkBuild from 'tidymark/build'

const watchData = () => ({
  name: 'tidymark-watch',
  configureWebpack: () => ({module: {rules: [{test: /\.mdx?$/, use: 'tidymark/watch'}]}})
})

export default {
  title: 'Example',
  url: 'https://example.com',
  baseUrl: '/',
  plugins: [watchData],
  presets: [
    [
      'classic',
      {
        // Before the default plugins, because one of those makes the sidebar of headings.
        docs: {routeBasePath: '/', beforeDefaultRemarkPlugins: [tidymarkBuild]},
        blog: false
      }
    ]
  ]
}
