// Writes what real Jest says about cases as their expected.json:
//   node tests/conformance/record.ts NAME…
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { openRealJest } from './real-jest/real-jest.ts';
import { CASES, readCase, recordingOf } from './recorded.ts';

const jest = openRealJest();
try {
  for (const name of process.argv.slice(2)) {
    const outcome = await jest.run({ files: await readCase(name), updateSnapshots: 'none' });
    if (!outcome.finished) throw new Error(`Jest did not finish ${name}.`);
    const text = `${JSON.stringify(recordingOf(outcome), null, 2)}\n`;
    writeFileSync(path.join(CASES, name, 'expected.json'), text);
  }
} finally {
  await jest.close();
}
