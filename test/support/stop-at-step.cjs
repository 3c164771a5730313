// For `node --require`. It counts the calls that change something under the working directory, and has a fault strike
// at one of them. FAULT is a signal, `error` for one call that fails, or `full` for a disk that stays full.
const fs = require('node:fs')
const {syncBuiltinESMExports} = require('node:module')

const {FAULT: fault, FAULT_STEP: faultStep, FAULT_LOG: log} = process.env
const folder = process.cwd()
const needSpace = ['writeFileSync', 'mkdirSync', 'linkSync', 'copyFileSync']
const others = ['renameSync', 'rmSync', 'rmdirSync', 'unlinkSync', 'chmodSync', 'chownSync']
const {appendFileSync} = fs
let step = 0
let isInCall = false

for (const name of [...needSpace, ...others]) {
  const real = fs[name]
  fs[name] = (...args) => {
    if (isInCall || !String(args[0]).startsWith(folder)) return real(...args)
    isInCall = true
    try {
      if (log) appendFileSync(log, `${name}\n`)
      const isNow = ++step === Number(faultStep)
      if (isNow && fault.startsWith('SIG')) process.kill(process.pid, fault)
      const fails =
        fault === 'full'
          ? isNow || (step > Number(faultStep) && needSpace.includes(name))
          : isNow && fault === 'error'
      if (!fails) return real(...args)
      if (name === 'writeFileSync') real(args[0], args[1].slice(0, 3), args[2])
      const code = fault === 'full' ? 'ENOSPC' : 'EIO'
      throw Object.assign(new Error(`${code}: the disk has failed, ${name}`), {code})
    } finally {
      isInCall = false
    }
  }
}
syncBuiltinESMExports()
