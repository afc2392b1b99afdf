-- A session in Neovim, with the recipe of editors/neovim loaded: open, break, see the error, mend, reason, rename.
-- TestNeovim starts it in a folder with birds.clif and zoo.clif.

local function await(what, happened)
  if not vim.wait(60000, happened, 5) then
    error('never saw ' .. what .. '; the diagnostics are ' .. vim.inspect(vim.diagnostic.get()))
  end
end

-- shows waits until the diagnostics of a buffer are these, each as its code, line and byte column.
local function shows(buffer, wanted)
  await(vim.inspect(wanted), function()
    local found = vim.tbl_map(function(d)
      return string.format('%s %d:%d', d.code or d.user_data.lsp.code, d.lnum + 1, d.col + 1)
    end, vim.diagnostic.get(buffer))
    table.sort(found)
    return vim.deep_equal(found, wanted)
  end)
end

local function lens(title)
  local found
  await('the lens ' .. title, function()
    local lenses = vim.lsp.codelens.get(vim.lsp.codelens.enable and { bufnr = 0 } or 0)
    found = vim.tbl_filter(function(l) return (l.lens or l).command.title == title end, lenses)[1]
    return found ~= nil
  end)
  return found.lens or found
end

local function session()
  vim.cmd('edit zoo.clif')
  local zoo = vim.api.nvim_get_current_buf()
  lens('consistent (2 axioms)')

  vim.cmd('3s/)$//')
  shows(zoo, { 'unclosed-parenthesis 3:1' })
  vim.cmd('3normal! A) (not (Flies 🐧))')
  shows(zoo, { 'inconsistent 3:1', 'inconsistent 3:13' })
  shows(vim.fn.bufnr('birds.clif'), { 'inconsistent 1:1' })
  vim.cmd('3s/ (not.*//')
  shows(zoo, {})
  shows(vim.fn.bufnr('birds.clif'), {})

  vim.fn.cursor(lens('proved from 2 axioms').range.start.line + 1, 2)
  vim.lsp.codelens.run()
  await('the explanation', function() return vim.fn.getline(1):match('^proved') ~= nil end)
  vim.cmd('close')

  vim.lsp.buf.rename('Soars')
  await('the new name', function() return vim.fn.getline(2):match('Soars') ~= nil end)
  vim.cmd('wall')
end

local ok, fault = pcall(session)
io.stderr:write(ok and '' or fault .. '\n')
vim.cmd(ok and 'qall!' or 'cquit!')
