import { GeometryError } from '../errors.ts';

/** A formula ready to evaluate. It takes the variables' values in the order in which they were named. */
export type Formula = (values: ArrayLike<number>) => number;

const MOST_CHARACTERS = 4000;
const MOST_NESTING = 100;

const CONSTANTS = new Map(Object.entries({ pi: Math.PI, π: Math.PI, tau: 2 * Math.PI, e: Math.E }));
const { abs, acos, asin, atan, atan2, cbrt, ceil, cos, cosh, exp, floor, hypot, log, log10, max, min, round } = Math;
const { sign, sin, sinh, sqrt, tan, tanh } = Math;
const UNARY = new Map(
  Object.entries({
    abs,
    acos,
    asin,
    atan,
    cbrt,
    ceil,
    cos,
    cosh,
    exp,
    floor,
    ln: log,
    log,
    log10,
    round,
    sign,
    sin,
    sinh,
    sqrt,
    tan,
    tanh,
  }),
);
const BINARY = new Map<string, (a: number, b: number) => number>(
  Object.entries({ atan2, hypot, max, min, mod: (a: number, b: number) => a - b * floor(a / b) }),
);

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[\p{L}_][\p{L}\d_]*|\*\*|\S/gu;
const SPELLINGS = new Map(Object.entries({ '**': '^', '−': '-', '×': '*', '·': '*', '÷': '/' }));

/**
 * Parses a formula into closures; no text is ever run as code. Powers bind tighter than a leading minus and group to
 * the right, and `2t` or `2(t + 1)` is a product.
 * @param input the name to blame in errors
 * @throws GeometryError that says what was expected, and where
 */
export function parseFormula(text: string, variables: readonly string[], input = 'formula'): Formula {
  if (text.length > MOST_CHARACTERS)
    throw new GeometryError(`the formula is past the limit of ${MOST_CHARACTERS} characters`, input);
  const tokens = [...text.matchAll(TOKEN)].map((match) => ({
    text: SPELLINGS.get(match[0]) ?? match[0],
    column: match.index + 1,
  }));
  let next = 0;
  let depth = 0;
  const peek = () => tokens[next]?.text ?? '';
  const take = (symbol: string) => peek() === symbol && ++next > 0;
  const fail = (problem: string): never => {
    const token = tokens[next];
    throw new GeometryError(
      `${problem} ${token ? `at "${token.text}", column ${token.column}` : 'at the end of the formula'}`,
      input,
    );
  };
  const expect = (symbol: string) => take(symbol) || fail(`expected "${symbol}"`);

  function sum(): Formula {
    let result = product();
    while (peek() === '+' || peek() === '-') {
      const factor = tokens[next++].text === '+' ? 1 : -1;
      const [a, b] = [result, product()];
      result = (values) => a(values) + factor * b(values);
    }
    return result;
  }

  function product(): Formula {
    let result = signed();
    let divided = false;
    for (;;) {
      const implied = /^[\p{L}_(]/u.test(peek());
      if (implied && divided) fail('a product after "/" can be read in two ways: add brackets or "*"');
      divided = take('/');
      if (!divided && !implied && !take('*')) return result;
      const [a, b] = [result, signed()];
      result = divided ? (values) => a(values) / b(values) : (values) => a(values) * b(values);
    }
  }

  function signed(): Formula {
    if (++depth > MOST_NESTING) fail(`the formula is past the limit of ${MOST_NESTING} on nesting`);
    const result = take('-') ? negated(signed()) : take('+') ? signed() : power();
    depth--;
    return result;
  }

  function power(): Formula {
    const base = atom();
    if (!take('^')) return base;
    const exponent = signed();
    return (values) => base(values) ** exponent(values);
  }

  function between(open: string, close: string): Formula {
    expect(open);
    const inner = sum();
    if (close) expect(close);
    return inner;
  }

  function atom(): Formula {
    const word = peek();
    if (word === '(') return between('(', ')');
    const index = variables.indexOf(word);
    const constant = /^\.?\d/.test(word) ? Number(word) : CONSTANTS.get(word);
    const [unary, binary] = [UNARY.get(word), BINARY.get(word)];
    next++;
    if (index >= 0) return (values) => values[index];
    if (constant !== undefined) return () => constant;
    if (unary) {
      const a = between('(', ')');
      return (values) => unary(a(values));
    }
    if (binary) {
      const [a, b] = [between('(', ''), between(',', ')')];
      return (values) => binary(a(values), b(values));
    }
    next--;
    return fail(
      /^[\p{L}_]/u.test(word)
        ? `unknown name (the variables are ${variables.join(', ')})`
        : 'expected a number, a name or "("',
    );
  }

  const formula = sum();
  if (next < tokens.length) fail('expected an operator');
  return formula;
}

function negated(formula: Formula): Formula {
  return (values) => -formula(values);
}
