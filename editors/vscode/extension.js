// Starts clreason lsp, and starts it again when a setting changes. All else is the server's work.

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start() {
  const settings = vscode.workspace.getConfiguration("clreason");
  const server = { command: settings.get("path"), args: ["lsp", ...settings.get("flags")] };
  // An old version of a file, as in a diff, is not part of any theory.
  const documentSelector = ["clif", "suo-kif", "tptp", "rho", "acd"].flatMap((language) =>
    ["file", "untitled"].map((scheme) => ({ language, scheme })),
  );
  client = new LanguageClient("clreason", "clreason", server, { documentSelector });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(`${server.command} did not start: check the settings clreason.path and clreason.flags.`);
  }
}

async function stop() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

exports.activate = (context) => {
  let started = start();
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("clreason")) {
        started = started.then(stop).then(start);
      }
    }),
  );
  return started;
};

exports.deactivate = stop;
