// Inputs with their results; one alone stays as it is. engines.test.ts has the real engines judge them.
const table = '|a|b|\n|-|-|\n|1|2|\n'
const aligned = '| a   | b   |\n| --- | --- |\n| 1   | 2   |\n'
const indent = (text, width) => text.replace(/^(?=.)/gm, ' '.repeat(width))
const both = (make) => [make('*', table), make('-', aligned)]
const [a, b] = ['a'.repeat(40), 'b'.repeat(40)]

export const flavorCases = {
  mkdocs: [
    both((m, t) => `!!! note\n    ${m} a\n\n???+ tip "B"\n    ${indent(t, 4).trimStart()}`),
    both((m, t) => `=== "A"\n\n    !!! note\n\n        ${m} a\n\n${indent(t, 4)}\n${m} b\n`),
    both((m) => `1. Step\n\n    !!! note\n\n        ${m} a\n`),
    both((m) => `1) a\n\n!!! note\n\n    ${m} a\n\n2) b\n`),
    both((m, t) => `# A\n${m} a\n    ${m} b\n\n# B\n${t}`),
    both((m) => `<div markdown>\n\n${m} a\n\n</div>\n`),
    both((m) => `\`\`\`\n!!! note\n\n    * a\n\`\`\`\n\n${m} b\n`),
    ['|`a|b`|c|\n|- -|-|\n', '| `a|b` | c   |\n| ----- | --- |\n'],
    ['!!! note\n\n        * code\n'],
    [`Text\n${table}`],
    [`${table}* a\n`, `${aligned}* a\n`],
    ['* a\n\n    Text\n* b\n'],
    ['- a\n\n  Text\n\n    * code\n'],
    ['<div>\n\n* a\n\n</div>\n'],
    ['a|b\n-|-\n|1|2\n'],
    ['|a|b|\n|-|-|\n|x\ty|2|\n'],
    [` \`\`\`sh\na\n\`\`\`\n\n${table}\n\`\`\`sh\nb\n\`\`\`\n`]
  ],
  jekyll: [
    both((m, t) => `Text\n${m} a\n\n{: .wide}\n${t}{: .wide}\n`),
    [
      `${table}|---+---|\n|3|4|\n|===\n|5|6|\n`,
      `${aligned}|---+---|\n| 3   | 4   |\n|===\n| 5   | 6   |\n`
    ],
    [`# A\n${table}`],
    [`${table}Text\n`],
    ['|a|b|\n|-|-|\n'],
    ['|a|b|\n|-|-|\n|`x|1|\n|`y`|`2`|\n|`z`|`3`|\n'],
    ['    code\n* a\n'],
    ['<details>\n\n* a\n\n</details>\n'],
    ['```js title="a"\na\n```\n\n* a\n\n```js\nb\n```\n']
  ],
  pandoc: [
    both((m, t) => `# A\n${m} a\n  ${m} b\n\n::: note\n${m} c\n\n${t}:::\n`),
    ['Text\n* a\n'],
    [`Text\n${table}`],
    ['Text\n# A\n* a\n'],
    ['1. a\n> * b\n'],
    [`|a|b|\n|-|----|\n|${a}|${b}|\n`],
    [
      `|a|b|\n|-|-|\n|${a}|1|\n|2|${b}|\n`,
      `| a | b |\n| --- | --- |\n| ${a} | 1 |\n| 2 | ${b} |\n`
    ],
    [`|a|b|\n|-|-|\n|${a}|${b.slice(12)}|\n|1|${b}|\n`]
  ]
}
