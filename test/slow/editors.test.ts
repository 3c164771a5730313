// The setups of the manual, in the real editors.
import {spawnSync} from 'node:child_process'
import {mkdirSync, readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {cli, project, root} from '../support/command.ts'
import {sh} from '../support/shell.ts'

const manual = readFileSync(join(root, 'docs/editors.md'), 'utf8')
const setupIn = (language) => manual.split(`\`\`\`${language}\n`)[1].split('```')[0]
const lacks = (command) => Boolean(spawnSync(command, ['--version']).error)

function installed(files) {
  const own = project({
    'package.json': {},
    'a.md': '* 😀\n\n|b|😀|\n|-|-|\n|y|1|\n|x|2|\n',
    ...files
  })
  mkdirSync(own.path('node_modules/.bin'), {recursive: true})
  symlinkSync(cli, own.path('node_modules/.bin/tidymark'))
  sh(own.folder, 'git', 'init')
  return own
}

test.skipIf(lacks('nvim'))('Neovim shows diagnostics, formats, and runs a table command', () => {
  const {folder, read} = installed({
    'init.lua': setupIn('lua'),
    'use.lua': `vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end)
      vim.fn.writefile(vim.tbl_map(function(own) return own.code end, vim.diagnostic.get(0)), 'codes')
      local format = vim.lsp.buf.format or function() vim.lsp.buf.formatting_sync(nil, 30000) end
      format()
      vim.api.nvim_win_set_cursor(0, {5, 2})
      local place = vim.lsp.util.make_range_params()
      vim.lsp.buf_request_sync(0, 'workspace/executeCommand',
        {command = 'tidymark.table.sortAscending', arguments = {{uri = place.textDocument.uri, range = place.range}}}, 30000)
      vim.cmd('write')`
  })
  sh(
    folder,
    'env',
    `XDG_CACHE_HOME=${folder}`,
    'nvim',
    '--headless',
    '-i',
    'NONE',
    '-u',
    'init.lua',
    'a.md',
    '+luafile use.lua',
    '+qa!'
  )
  expect([read('codes'), read('a.md')]).toEqual([
    'bullet-style\ntable-format\n',
    '- 😀\n\n| b   | 😀  |\n| --- | --- |\n| x   | 2   |\n| y   | 1   |\n'
  ])
})

test.skipIf(lacks('emacs'))('Emacs formats', () => {
  const {folder, read} = installed({
    'init.el': `${setupIn('elisp')}
      (setq eglot-sync-connect t)
      (find-file "a.md")
      (run-hooks 'post-command-hook)
      (eglot-format-buffer)
      (save-buffer)`
  })
  sh(folder, 'env', 'LANG=C.UTF-8', 'emacs', '--batch', '-f', 'package-initialize', '-l', 'init.el')
  expect(read('a.md')).toBe('- 😀\n\n| b   | 😀  |\n| --- | --- |\n| y   | 1   |\n| x   | 2   |\n')
})
