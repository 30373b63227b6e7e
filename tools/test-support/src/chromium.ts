import type { Browser } from 'playwright-core';
import { findProgram } from './programs.ts';

/** Starts the Chromium on `PATH`, headless. Guard the tests with `hasProgram('chromium')`. */
export async function launchChromium(): Promise<Browser> {
  // Loaded here because it takes a second, and most tests need no browser.
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: findProgram('chromium'),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-sync'],
  });
}
