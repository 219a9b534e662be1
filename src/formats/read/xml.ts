import { DOMParser, type Document } from '@xmldom/xmldom';
import { fileError } from '../text.ts';

export function parseXml(text: string): Document {
  try {
    return new DOMParser({ onError() {} }).parseFromString(text.trimStart(), 'text/xml');
  } catch (error) {
    throw fileError(`is not well-formed XML: ${(error as Error).message.split('\n')[0].slice(0, 200)}`);
  }
}
