// Draws the PNG icons in public/ from icon.svg. Run it after changing that file.
import { readFileSync } from 'node:fs';
import { launchChromium } from './browser.js';

const svg = readFileSync('public/icon.svg', 'utf8');
const [, ground] = svg.match(/fill="(#\w+)"/);
// Systems cut their own shape from an opaque square; a maskable icon keeps to its middle.
const ICONS = [
  { name: '192', size: 192 },
  { name: '512', size: 512 },
  { name: 'maskable', size: 512, inset: 0.15 },
  { name: 'apple', size: 180, inset: 0.04 },
];

const browser = await launchChromium();
for (const { name, size, inset } of ICONS) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  const style = inset ? `background: ${ground}; padding: ${inset * size}px` : '';
  await page.setContent(
    `<style>svg { display: block }</style><body style="margin: 0; ${style}">${svg}</body>`,
  );
  await page.screenshot({ path: `public/icon-${name}.png`, omitBackground: true });
}
await browser.close();
