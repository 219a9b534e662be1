import { booleanSocket, fileSocket, numberSocket, reportSocket, textSocket } from '../../src/graph/sockets/basic.ts';

/** The inputs of a node that reads a table. */
export const readerInputs = (columnsHelp: string) =>
  ({
    file: { socket: fileSocket },
    columns: { socket: textSocket, optional: true, help: `headings, or numbers counted from 1: ${columnsHelp}` },
    part: {
      socket: numberSocket,
      optional: true,
      integer: true,
      min: 0,
      advanced: true,
      help: 'which of several tracks or rings, counted from 0',
    },
    decimal: {
      socket: textSocket,
      default: 'auto',
      choices: ['auto', 'point', 'comma'],
      advanced: true,
      help: 'the decimal mark',
    },
    delimiter: {
      socket: textSocket,
      default: 'auto',
      choices: ['auto', 'comma', 'semicolon', 'tab', 'space', 'bar'],
      advanced: true,
      help: 'what stands between the cells of a table',
    },
    lines: {
      socket: textSocket,
      optional: true,
      advanced: true,
      help: 'the lines of a table that hold its data, counted from 1: "3-40", or "3-" to the end',
    },
    skipBadRows: {
      socket: booleanSocket,
      default: false,
      advanced: true,
      help: 'leave out rows that are not numbers, with a warning',
    },
  }) as const;

export const report = { socket: reportSocket, help: 'what the file was taken to be, and what was guessed' } as const;
