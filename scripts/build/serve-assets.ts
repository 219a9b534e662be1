import { type ChildProcess, fork } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'vite';
import type { Answer } from './asset-process.ts';
import { inRoot } from './bundle.ts';

/** Under `npm start`, serves the assets that a build computes: each is made when first asked for, and after a change. */
export function serveComputedAssets(): Plugin {
  const answers = new Map<string, Promise<Answer>>();
  const waiting = new Map<string, (answer: Answer) => void>();
  let maker: ChildProcess | undefined;

  function startMaker(): ChildProcess {
    const execArgv = ['--import', pathToFileURL(inRoot('scripts/strip-types.js')).href];
    const env = { ...process.env, NODE_ENV: 'production' };
    return fork(inRoot('scripts/build/asset-process.ts'), { execArgv, env, serialization: 'advanced' })
      .on('message', (answer: Answer) => {
        waiting.get(answer.name)?.(answer);
        waiting.delete(answer.name);
      })
      .on('exit', () => {
        for (const [name, answer] of waiting) answer({ name, error: 'the process that makes it has ended' });
        waiting.clear();
        answers.clear();
        maker = undefined;
      });
  }

  function ask(name: string): Promise<Answer> {
    maker ??= startMaker();
    // If it is just ending, its exit answers.
    maker.send(name, () => undefined);
    const answer = new Promise<Answer>((resolve) => waiting.set(name, resolve));
    answers.set(name, answer);
    return answer;
  }

  return {
    name: 'serve-computed-assets',
    apply: 'serve',
    watchChange: () => void maker?.kill(),
    closeBundle: () => void maker?.kill(),
    configureServer({ middlewares }) {
      middlewares.use('/assets', async (request, response, next) => {
        const [, name, ending] = /^\/([\w.-]+\.(png|json))$/.exec(request.url ?? '') ?? [];
        if (!name) return next();
        const { content, error } = await (answers.get(name) ?? ask(name));
        if (content === undefined) return next(error && new Error(`${name}: ${error}`));
        response.writeHead(200, { 'content-type': ending === 'png' ? 'image/png' : 'application/json' }).end(content);
      });
    },
  };
}
