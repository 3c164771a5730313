import {keyOfMessage, messagesByKey} from '@tidymark/report'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'

/** Put messages that were made elsewhere on a file, except those that another preset has given already. */
export function addMessages(file: VFile, messages: readonly VFileMessage[]): void {
  const said = messagesByKey(file)
  for (const message of messages) {
    if (said.has(keyOfMessage(message))) continue
    // As `file.message` names them.
    const place = /\d+:\d+(-\d+:\d+)?$/.exec(message.name)?.[0] ?? '1:1'
    message.name = file.path ? `${file.path}:${place}` : place
    message.file = file.path ?? ''
    file.messages.push(message)
  }
}
