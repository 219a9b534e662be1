import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { loadDocument } from '../src/graph/load.ts';
import { Registry } from '../src/graph/registry.ts';
import { anySocket } from '../src/graph/sockets/any.ts';
import { afterSteps, tutorialSteps } from '../src/graph/tutorial.ts';
import { compile, linkedProject, ROOT, runIn, writeFiles } from './support/project.ts';
import { runGraph } from './support/run.ts';

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => join('docs', name))];

const samples = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) => {
    const text = readFileSync(join(ROOT, page), 'utf8');
    return [...text.matchAll(/^```(\w*)\n(.*?)^```/gms)].map(({ 1: language, 2: code, index }) => ({
      place: `${page}:${text.slice(0, index).split('\n').length}`,
      language,
      code,
    }));
  });
const inLanguage = (...languages) => samples.filter(({ language }) => languages.includes(language));

const project = linkedProject();
symlinkSync(join(ROOT, 'examples'), join(project, 'examples'), 'junction');
afterAll(() => rmSync(project, { recursive: true }));

function succeeds(program, ...args) {
  try {
    execFileSync(program, args, { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

/** Other people's programs that the docs call. A line that needs one runs only where it is installed. */
const OUTSIDE_TOOLS = {
  ezdxf: () => succeeds('/usr/bin/python3', '-c', 'import ezdxf'),
  rs274: () => succeeds('sh', '-c', 'command -v rs274'),
};

describe('the samples in the docs', () => {
  it('are all in a language that a test runs', () => {
    expect(samples.filter(({ language }) => !['js', 'ts', 'json', 'sh', 'html', 'text'].includes(language))).toEqual(
      [],
    );
    // test/browser/embedding.spec.ts opens this one.
    expect(inLanguage('html').map(({ place }) => place.split(':')[0])).toEqual([join('docs', 'sharing.md')]);
  });

  it.each(inLanguage('js', 'ts'))('print what their comments say: $place', async ({ language, code }) => {
    writeFiles(project, { [`sample.${language}`]: code });
    if (language === 'ts') await compile(project, ['sample.ts'], { skipLibCheck: true });
    const printed = await runIn(project, process.execPath, 'sample.js');
    const promised = [...code.matchAll(/console\.log.*; \/\/ (.*)/g)].map((match) => match[1]);
    expect(promised).not.toEqual([]);
    expect(printed.trim().split('\n')).toEqual(promised);
  });

  const isGraph = ({ code }) => code.includes('"nodes"');

  it.each(inLanguage('json').filter((sample) => !isGraph(sample)))(
    'are values that are read whole: $place',
    ({ code }) => {
      const json = JSON.parse(code);
      expect(new Registry([]).toJSON(anySocket.fromJSON(json))).toMatchObject(json);
    },
  );

  it.each(inLanguage('json').filter(isGraph))(
    'are graphs that run, tutorials to their end: $place',
    async ({ code }) => {
      const graph = loadDocument(JSON.parse(code));
      const { outputs } = await runGraph(afterSteps(graph, tutorialSteps(graph) ?? []));
      expect(outputs).not.toEqual({});
    },
  );

  it.skipIf(process.platform === 'win32').each(inLanguage('sh'))(
    'are commands that succeed: $place',
    async ({ code }) => {
      const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
      for (const line of code.replaceAll('\\\n', '').split('\n').filter(Boolean)) {
        // `npm test` is this run, and includes the build; other tests start the editor and install the package.
        const script = /^npm (?:run )?([\w:-]+)/.exec(line)?.[1];
        const missing = Object.keys(OUTSIDE_TOOLS).find((tool) => line.includes(tool) && !OUTSIDE_TOOLS[tool]());
        if (script) expect(['install', 'pack', ...Object.keys(scripts)]).toContain(script);
        else if (missing) console.warn(`skipped, since ${missing} is not installed: ${line}`);
        else
          await runIn(
            project,
            'sh',
            '-ec',
            line.replace(/^(npx )?rete-geometry/, () => '"$0" "$1"'),
            process.execPath,
            join(ROOT, 'bin/rete-geometry.js'),
          );
      }
    },
  );
});
