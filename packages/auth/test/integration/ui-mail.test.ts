// The manual's sendMail, through nodemailer to an SMTP server on loopback.
import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { de } from '../../src/locales/index.ts';
import { ANN, NEW_PASSWORD, PASSWORD } from '../accounts.ts';
import { startUi } from '../ready-pages.ts';
import { blocksOf, importBlock } from './manual.ts';
import { newPage } from './pages.ts';

const NAME = 'Zoë & <b>Söhne</b>';

async function startSmtp() {
  const inbox = [];
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onData(stream, { envelope }, done) {
      simpleParser(stream).then(
        (mail) =>
          done(void inbox.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) })),
        done,
      );
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  vi.stubEnv('SMTP_URL', `smtp://127.0.0.1:${server.server.address().port}`);
  return inbox;
}

test('each mail arrives with a text part and an HTML part that say the same', async () => {
  const inbox = await startSmtp();
  const { sendMail } = await importBlock(blocksOf('auth/pages-and-languages.md', 'js file=mail')[0]);
  const app = startUi({ name: NAME, sendMail, translations: { de }, locale: () => 'de' });
  const owner = app.browser();
  await owner.must('sign-up', { email: ANN });
  await owner.must('sign-up/finish', { token: /token=(\S+)/.exec(inbox[0].text)[1], password: PASSWORD });
  const { requestToken } = await owner.must('magic-link', { email: ANN });
  await owner.must('magic-link/finish', { requestToken, code: />(\d{8})</.exec(inbox[1].html)[1] });
  await owner.must('password', { password: NEW_PASSWORD });
  expect(inbox.map(({ recipients, subject }) => [...recipients, subject])).toEqual([
    [ANN, `Finish signing up for ${NAME}`],
    [ANN, `Bei ${NAME} anmelden`],
    [ANN, `Ihr Passwort bei ${NAME} wurde geändert`],
  ]);

  const page = await newPage({ viewport: { width: 320, height: 640 } });
  const squeezed = (text) => text.replace(/\s+/g, ' ').trim();
  for (const [at, { html, text, headers }] of inbox.entries()) {
    expect(headers.get('content-type').value).toBe('multipart/alternative');
    // Mail clients drop style sheets and script, and Outlook knows neither flex, grid nor variables.
    expect(html).not.toMatch(/<(style|link|script|div|svg)|flex|grid|var\(/);
    await page.setContent(html);
    const shown = squeezed(await page.innerText('body'));
    for (const paragraph of text.split('\n\n')) expect(shown).toContain(squeezed(paragraph));
    const targets = await page.locator('a').evaluateAll((links) => links.map(({ href }) => href));
    expect(targets).toEqual(Array(2).fill(/https:\S+/.exec(text)[0]));
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
    if (process.env.IDS_SCREENSHOTS)
      await page.screenshot({ path: `${process.env.IDS_SCREENSHOTS}/mail-${at}.png`, fullPage: true });
  }
});
