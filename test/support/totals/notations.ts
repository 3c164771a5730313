// Ways to write a whole number of the smallest unit, each with its own way back. None of tidymark's code is used.
const digitsOf = (text) =>
  Number(text.replace(/[۰-۹]/g, (digit) => '۰۱۲۳۴۵۶۷۸۹'.indexOf(digit)).replace(/\D/g, ''))

function intl(locale, scale, useGrouping, prefix = '', suffix = '') {
  const options = {useGrouping, minimumFractionDigits: scale, maximumFractionDigits: scale}
  const {format} = new Intl.NumberFormat(locale, options)
  return {
    locale: locale === 'en' ? undefined : locale,
    isSigned: true,
    write: (units) =>
      `${units < 0 ? '-' : ''}${prefix}${format(Math.abs(units) / 10 ** scale)}${suffix}`,
    read: (text) => digitsOf(text) * (text.includes('-') ? -1 : 1)
  }
}

const pad = (number) => String(number).padStart(2, '0')
const part = (text, pattern) => Number(pattern.exec(text)?.[1] ?? 0)

export const notations = [
  intl('en', 0, false),
  intl('en', 0, true),
  intl('en', 2, true, '$'),
  intl('en', 1, false, '', ' kg'),
  intl('de', 2, true, '', ' €'),
  intl('fr', 0, true),
  intl('de-CH', 2, true, 'CHF '),
  intl('en-IN', 0, true, '₹'),
  intl('fa', 0, true),
  {
    write: (minutes) => `${Math.floor(minutes / 60)}:${pad(minutes % 60)}`,
    read: (text) => part(text, /(\d+):/) * 60 + part(text, /:(\d+)/)
  },
  {
    write: (minutes) => `${Math.floor(minutes / 60)}h ${minutes % 60}m`,
    read: (text) => part(text, /(\d+)h/) * 60 + part(text, /(\d+)m/)
  },
  {
    write: (units) => (units < 1000 ? String(units) : `${units / 1000}k`),
    read: (text) => Math.round(part(text, /([\d.]+)/) * (text.includes('k') ? 1000 : 1))
  }
]
