import { expect, type Locator, type Page } from '@playwright/test';

/** One workbench, used as a learner would. */
export class Bench {
  readonly page: Page;
  readonly root: Locator;
  readonly code: Locator;
  readonly results: Locator;
  readonly status: Locator;

  constructor(page: Page, selector: string) {
    this.page = page;
    this.root = page.locator(selector);
    this.code = this.root.locator('.cm-content:visible');
    this.results = this.root.locator('.wb-panel');
    this.status = this.root.locator('[role=status]');
  }

  button(name: string | RegExp) {
    return this.root.getByRole('button', { name, exact: true });
  }

  tab(name: string | RegExp) {
    return this.root.getByRole('tab', { name, exact: true });
  }

  async ready() {
    await this.root.scrollIntoViewIfNeeded();
    await expect(this.code).toBeVisible();
    return this;
  }

  /** Replaces the text of the file on show. */
  async write(text: string) {
    await this.code.focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(text);
  }

  /** Presses a button, and waits for the run or check that it starts. */
  async press(name: string) {
    const before = await this.status.locator('span').elementHandle();
    await this.button(name).click();
    await this.page.waitForFunction((announcement) => !announcement?.isConnected, before);
    await expect(this.results).toHaveAttribute('aria-busy', 'false');
  }
}

export async function open(page: Page, lesson: string, name: string) {
  await page.goto(`workbench/${lesson}/`);
  return new Bench(page, `#${name}`).ready();
}

export const openFare = (page: Page) => open(page, 'fares', 'fare');

export async function openPlayground(page: Page, address = 'playground/') {
  await page.goto(address);
  return new Bench(page, 'main').ready();
}
