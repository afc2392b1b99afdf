-- clreason for Neovim 0.7 and later. Copy this file into ~/.config/nvim/plugin/.
-- To give the server flags, set vim.g.clreason_command = { 'clreason', 'lsp', ... } in init.lua.

local extensions = {
  clif = 'clif', cl = 'clif', clf = 'clif', kif = 'suo-kif', tq = 'suo-kif',
  p = 'tptp', ax = 'tptp', tptp = 'tptp', rho = 'rho', acd = 'acd',
}
-- Lisp's and Prolog's highlighting are near enough.
local syntaxes = { clif = 'lisp', ['suo-kif'] = 'lisp', tptp = 'prolog', rho = 'prolog', acd = 'prolog' }
local comments = { clif = '// %s', ['suo-kif'] = '; %s', tptp = '% %s', rho = '% %s', acd = '% %s' }

local group = vim.api.nvim_create_augroup('clreason', {})
local clients = {} -- by the folder of the workspace

local function refresh_lenses(buffer)
  if vim.lsp.codelens.enable then
    -- Neovim 0.12.2 passes over the server's calls for a refresh once the buffer has been edited.
    vim.lsp.codelens.enable(false, { bufnr = buffer })
    vim.lsp.codelens.enable(true, { bufnr = buffer })
  else
    vim.api.nvim_buf_call(buffer, function() vim.lsp.codelens.refresh({ bufnr = buffer }) end)
  end
end

local function start(root)
  local capabilities = vim.lsp.protocol.make_client_capabilities()
  capabilities.workspace.codeLens = { refreshSupport = true }
  capabilities.window.showDocument = { support = true }
  local handlers = {
    ['window/showDocument'] = function(_, report)
      vim.cmd('botright sview ' .. vim.fn.fnameescape(vim.uri_to_fname(report.uri)))
      vim.bo.autoread = true
      return { success = true }
    end,
    ['workspace/codeLens/refresh'] = function(_, _, context)
      for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
        if vim.api.nvim_buf_is_loaded(buffer) and vim.lsp.buf_is_attached(buffer, context.client_id) then
          refresh_lenses(buffer)
        end
      end
      return vim.NIL
    end,
  }
  local config = {
    name = 'clreason', cmd = vim.g.clreason_command or { 'clreason', 'lsp' }, root_dir = root,
    capabilities = capabilities, handlers = handlers, flags = { debounce_text_changes = 30 },
    on_exit = function() clients[root] = nil end,
    on_attach = function(_, buffer)
      vim.bo[buffer].omnifunc = 'v:lua.vim.lsp.omnifunc'
      refresh_lenses(buffer)
      if not vim.lsp.codelens.enable then
        vim.api.nvim_create_autocmd({ 'TextChanged', 'TextChangedI' }, {
          group = group, buffer = buffer, callback = function() refresh_lenses(buffer) end,
        })
      end
    end,
  }
  if vim.lsp.start then
    return vim.lsp.start(config)
  end
  return vim.lsp.start_client(config)
end

for extension, filetype in pairs(extensions) do
  vim.api.nvim_create_autocmd({ 'BufRead', 'BufNewFile' }, {
    group = group, pattern = '*.' .. extension,
    callback = function(event)
      local buffer = event.buf
      vim.bo[buffer].filetype = filetype
      vim.bo[buffer].syntax = syntaxes[filetype]
      vim.bo[buffer].commentstring = comments[filetype]
      -- The workspace is the repository, or else the file's folder.
      local folder = vim.fn.fnamemodify(vim.api.nvim_buf_get_name(buffer), ':p:h')
      local git = vim.fn.finddir('.git', vim.fn.escape(folder, ' ,') .. ';')
      local root = git ~= '' and vim.fn.fnamemodify(git, ':p:h:h') or folder
      clients[root] = clients[root] or start(root)
      if clients[root] then
        vim.lsp.buf_attach_client(buffer, clients[root])
      end
    end,
  })
end
