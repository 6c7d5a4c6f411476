import { t } from '../messages';
import { Refusal } from './refusal';

/** Takes the byte-order mark that Windows editors add. @throws Refusal where the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (cause) {
    throw new Refusal(t.schema.notJson((cause as SyntaxError).message.replace(/[\s\p{C}]+/gu, ' ')), {
      cause,
    });
  }
}
