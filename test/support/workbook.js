import {strToU8, zipSync} from 'fflate'

const relations = (targets) =>
  `<Relationships>${targets.map(([type, target], i) => `<Relationship Id="r${i}" Type="a/${type}" Target="${target}"/>`).join('')}</Relationships>`

/** The bytes of a workbook. `sheets` has the XML inside each worksheet, and the nth of `formats` is style n + 1. */
export function workbook(
  sheets,
  {strings = [], formats = [], properties = '', hidden = [], links = [], isCalculated = true} = {}
) {
  const names = Object.keys(sheets)
  const idOf = (format, i) => (typeof format === 'number' ? format : 200 + i)
  const parts = {
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relations([
      ...names.map((_, i) => ['worksheet', `/xl/${i}.xml`]),
      ['sharedStrings', 'strings.xml'],
      ['styles', 'styles.xml']
    ]),
    'xl/_rels/0.xml.rels': relations(links.map((target) => ['hyperlink', target])),
    'xl/workbook.xml': `<x:workbook><x:workbookPr ${properties}/><x:calcPr fullCalcOnLoad="${Number(!isCalculated)}"/>${names.map((name, i) => `<x:sheet name="${name}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="r${i}"/>`).join('')}</x:workbook>`,
    'xl/strings.xml': `<sst>${strings.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats.map((code, i) => `<numFmt numFmtId="${200 + i}" formatCode="${code}"/>`).join('')}</numFmts><cellXfs><xf/>${formats.map((format, i) => `<xf numFmtId="${idOf(format, i)}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, i) => [`xl/${i}.xml`, `<worksheet>${sheets[name]}</worksheet>`])
    )
  }
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
    {level: 1}
  )
}
