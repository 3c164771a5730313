// The setups of the manual, in the real editors.
import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {afterAll, beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {cli, project} from '../support/built-command.ts'
import {root} from '../support/folders.ts'
import {hasMicromamba} from '../support/other-node.ts'
import {sh} from '../support/shell.ts'

const manual = readFileSync(join(root, 'docs/editors.md'), 'utf8')
const setupIn = (language) =>
  manual
    .split(`\`\`\`${language}\n`)
    .slice(1)
    .map((rest) => rest.split('```')[0])
    .join('\n')
const lacksEmacs = Boolean(spawnSync('emacs', ['--version']).error)
const formatted = '- 😀\n\n| b   | 😀  |\n| --- | --- |\n| y   | 1   |\n| x   | 2   |\n'

function installed(files) {
  const workspace = project({
    'package.json': {},
    'a.md': '* 😀\n\n|b|😀|\n|-|-|\n|y|1|\n|x|2|\n',
    ...files
  })
  mkdirSync(workspace.path('node_modules/.bin'), {recursive: true})
  symlinkSync(cli, workspace.path('node_modules/.bin/tidymark'))
  sh(workspace.folder, 'git', 'init')
  return workspace
}

describe.skipIf(!hasMicromamba)('from conda-forge', () => {
  let programs
  beforeAll(() => {
    programs = mkdtempSync(join(tmpdir(), 'tidymark-editors-'))
    const channel = ['--override-channels', '--channel', 'conda-forge']
    sh(
      programs,
      'micromamba',
      'create',
      '--yes',
      '--prefix',
      join(programs, 'env'),
      ...channel,
      'nvim=0.11',
      'helix=25.07'
    )
  })
  afterAll(() => rmSync(programs, {recursive: true, force: true}))
  /** The words that run an editor with no files of the user's. */
  const editor = (name, folder) => [
    ...['CONFIG', 'CACHE', 'DATA', 'STATE'].map(
      (kind) => `XDG_${kind}_HOME=${join(folder, '.home')}`
    ),
    join(programs, 'env/bin', name)
  ]

  /** Runs Lua once the file has its first messages. Returns their rules, and the text as it is saved then. */
  function inNeovim(name, text, lua) {
    const {folder, read} = installed({
      ...(text && {[name]: text}),
      'init.lua': `vim.deprecate = function(name) error('deprecated: ' .. name) end\n${setupIn('lua')}`,
      'use.lua': `vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
        vim.fn.writefile(vim.tbl_map(function(message) return message.code end, vim.diagnostic.get(0)), 'codes')
        local client = vim.lsp.get_clients()[1]
        local function command(name)
          local place = vim.lsp.util.make_range_params(0, 'utf-16')
          return {command = 'tidymark.table.' .. name, arguments = {{uri = place.textDocument.uri, range = place.range}}}
        end
        local function press(keys) vim.api.nvim_feedkeys(vim.keycode(keys), 'tx', false) end
        ${lua}
        vim.cmd('write')`
    })
    const flags = ['--headless', '-i', 'NONE', '-u', 'init.lua']
    sh(folder, 'env', ...editor('nvim', folder), ...flags, name, '+luafile use.lua', '+qa!')
    return [read('codes'), read(name)]
  }

  test('Neovim shows diagnostics, formats, and runs a table command', () => {
    const lua = `vim.lsp.buf.format({timeout_ms = 30000})
      vim.api.nvim_win_set_cursor(0, {5, 2})
      client:request_sync('workspace/executeCommand', command('sortAscending'), 30000)`
    expect(inNeovim('a.md', undefined, lua)).toEqual([
      'bullet-style\ntable-format\n',
      '- 😀\n\n| b   | 😀  |\n| --- | --- |\n| x   | 2   |\n| y   | 1   |\n'
    ])
  })

  test('in Neovim, two quick Tabs go two cells on, and cut no word', () => {
    const lua = `vim.api.nvim_win_set_cursor(0, {3, 2})
      local answers = 0
      for _ = 1, 2 do client:request('workspace/executeCommand', command('nextCell'), function() answers = answers + 1 end) end
      vim.wait(30000, function() return answers == 2 end)
      press('i^<Esc>')`
    expect(inNeovim('a.md', '|a|b|c|\n|-|-|-|\n|apple|pear|fig|\n', lua)[1]).toBe(
      '| a     | b    | c   |\n| ----- | ---- | --- |\n| apple | pear | ^fig |\n'
    )
  })

  test("the manual's keys type a table in Neovim, in MDX", () => {
    const keys = 'GA<Tab>😀<Tab>1<Tab>Nut<Tab>2<CR>3<S-Tab>Bolt<Tab><End><CR><CR>a<Tab>b<Esc>'
    const [codes, text] = inNeovim(
      'a.mdx',
      '* <A />\n\n| Part | Qty\n',
      `vim.bo.expandtab = false press('${keys}')`
    )
    expect(codes).toContain('bullet-style')
    expect(text).toBe(
      '* <A />\n\n| Part | Qty |\n| ---- | --- |\n| 😀   | 1   |\n| Nut  | 2   |\n| Bolt | 3   |\n\na\tb\n'
    )
  })

  test('Helix formats, and links follow a file that it moves', async () => {
    const {folder, read} = installed({
      '.home/helix/languages.toml': setupIn('toml'),
      'b.md': '[a](a.md)\n'
    })
    // Helix needs a terminal, which `script` gives it.
    const line = `stty rows 30 cols 100; exec env TERM=xterm ${editor('hx', folder).join(' ')} a.md`
    const helix = spawn('script', ['--quiet', '--command', line, '/dev/null'], {
      cwd: folder,
      stdio: ['pipe', 'ignore', 'ignore']
    })
    onTestFinished(() => helix.kill())
    const after = (keys, name) =>
      expect.poll(() => helix.stdin.write(keys) && read(name), {timeout: 60_000, interval: 500})
    await after(':format\r:write\r', 'a.md').toBe(formatted)
    helix.stdin.write(':move c.md\r')
    await after(':write-all\r', 'b.md').toBe('[a](c.md)\n')
    helix.stdin.write(':quit-all!\r')
    await once(helix, 'exit')
  })
})

test.skipIf(lacksEmacs)('Emacs formats', () => {
  const {folder, read} = installed({
    'init.el': `${setupIn('elisp')}
      (setq eglot-sync-connect t)
      (find-file "a.md")
      (run-hooks 'post-command-hook)
      (eglot-format-buffer)
      (save-buffer)`
  })
  sh(folder, 'env', 'LANG=C.UTF-8', 'emacs', '--batch', '-f', 'package-initialize', '-l', 'init.el')
  expect(read('a.md')).toBe(formatted)
})
