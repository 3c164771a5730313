import tidymarkBuild from 'tidymark/build'

const watchData = () => ({
  name: 'tidymark-watch',
  // Not `test`: Docusaurus takes a rule that has one for a content plugin's.
  configureWebpack: () => ({module: {rules: [{resource: /\.mdx?$/, use: 'tidymark/watch'}]}})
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
