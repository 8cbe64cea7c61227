import { createInterface } from 'node:readline';

export function canAsk(): boolean {
  return process.stdin.isTTY === true && process.stderr.isTTY === true;
}

/** Only `y` or `yes` agrees. Enter alone, Ctrl-C and Ctrl-D do not. */
export function askYesOrNo(question: string): Promise<boolean> {
  const reader = createInterface({ input: process.stdin, output: process.stderr });
  return new Promise((resolve) => {
    let answer: string | undefined;
    reader.on('close', () => {
      if (answer === undefined) process.stderr.write('\n');
      resolve(/^\s*y(es)?\s*$/i.test(answer ?? ''));
    });
    reader.question(`${question} [y/N] `, (line) => {
      answer = line;
      reader.close();
    });
  });
}
