import {type Connection, type MessageType, ShowMessageNotification} from 'vscode-languageserver'

/** Not `window.showErrorMessage`, which is a question, and makes some editors wait for an answer. */
export function show(connection: Connection, type: MessageType, text: string): void {
  // VS Code would make a link of `[text](command:…)`, and a message quotes the workspace's files.
  const message = text.replaceAll('](', '] (')
  void connection.sendNotification(ShowMessageNotification.type, {type, message})
}
