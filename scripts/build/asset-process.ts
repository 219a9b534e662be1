// Makes computed assets on request for `npm start`, apart from the server so that the editor loads meanwhile.
import { computedAssets } from './assets.ts';

export interface Answer {
  readonly name: string;
  readonly content?: string | Uint8Array;
  readonly error?: string;
}

process.on('message', async (name: string) => {
  const answer = (fields: Omit<Answer, 'name'>) => process.send?.({ name, ...fields });
  try {
    answer({ content: await computedAssets().get(name)?.() });
  } catch (error) {
    answer({ error: (error as Error).message });
  }
});
