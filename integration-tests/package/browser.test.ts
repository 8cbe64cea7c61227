import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { cannotRun } from '../servers/index.ts';

const executablePath =
  process.env.CHROMIUM_PATH ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);

const application = `
  import { BackedEnum, EnumSet, label } from 'enumkit';
  import { parseJson, parseTagged, stringifyTagged } from 'enumkit/json';
  import { zEnum, zEnumSet } from 'enumkit/zod';
  import { z } from 'zod';

  const violations = [];
  addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI));
  // Zod itself tries eval unless told not to.
  z.config({ jitless: true });

  class Status extends BackedEnum('Status', { InTransit: 'transit', Lost: 'lost' }) {}
  const Body = z.object({ status: zEnum(Status), seen: zEnumSet(Status) });
  const results = {
    label: label(Status.from('transit')),
    json: parseJson('[{"status":"lost"}]', [{ status: Status }])[0].status === Status.Lost,
    tagged: parseTagged(stringifyTagged(EnumSet.all(Status)), [Status]).size,
    zod: Body.parse({ status: 'lost', seen: ['lost'] }).status === Status.Lost,
    issue: Body.safeParse({ status: 'x', seen: [] }).error.issues[0].code,
  };

  // One deliberate violation shows that the policy holds, and marks the end of the queue of reports.
  addEventListener('securitypolicyviolation', (event) => {
    if (event.blockedURI === 'inline') document.body.textContent = JSON.stringify({ ...results, violations });
  });
  document.head.append(Object.assign(document.createElement('style'), { textContent: 'a {}' }));
`;

if (!executablePath) cannotRun('no Chromium on PATH. Install it, or set CHROMIUM_PATH.');
else {
  it('runs the core, enumkit/json and enumkit/zod in a browser under a strict content security policy', async () => {
    const { outputFiles, warnings } = await build({
      stdin: { contents: application, resolveDir: import.meta.dirname },
      bundle: true,
      minify: true,
      platform: 'browser',
      write: false,
    });
    expect(warnings).toEqual([]);
    const server = createServer((request, response) => {
      const isScript = request.url === '/app.js';
      response.setHeader('Content-Security-Policy', "default-src 'none'; script-src 'self'; img-src 'self'");
      response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
      response.end(isScript ? outputFiles[0]!.text : '<!doctype html><body><script src="/app.js"></script>');
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');

    const browser = await chromium.launch({
      executablePath,
      args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    expect(errors).toEqual([]);

    expect(JSON.parse(await page.getByText('violations').innerText())).toEqual({
      label: 'In transit',
      json: true,
      tagged: 2,
      zod: true,
      issue: 'invalid_value',
      violations: ['inline'],
    });
  });
}
