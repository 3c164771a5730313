// What `string-width` is in the command. The real one makes an `Intl.Segmenter` as it loads, which
// takes 25 ms, and is seldom called.
export default (text) => require('string-width').default(text)
