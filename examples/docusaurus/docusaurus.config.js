import tidymarkBuild from 'tidymark/build'

export default {
  title: 'Example',
  url: 'https://example.com',
  baseUrl: '/',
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
