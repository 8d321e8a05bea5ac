import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { describeUnless, findTool } from "./tools";

const executablePath = findTool("chromium") ?? findTool("chromium-browser") ?? findTool("google-chrome");

export interface Opened {
  page: Page;
  /** Uncaught errors, console errors (a refusal by the Content-Security-Policy is one) and dialogs. */
  problems: string[];
  /** The address of everything that the page asked for, itself included. `data:` is no request. */
  requests: string[];
}

/** `describe` for tests in the system's Chromium. `open` gives a fresh laptop-sized page, closed after the test. */
export function describeWithBrowser(
  name: string,
  tests: (open: (url: string, options?: BrowserContextOptions) => Promise<Opened>) => void,
) {
  describeUnless(executablePath ? undefined : "chromium not found")(name, () => {
    let browser: Browser;
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath });
    });
    afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
    afterAll(() => browser.close());
    tests(async (url, options) => {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
      const opened: Opened = { page, problems: [], requests: [] };
      page.on("pageerror", (error) => opened.problems.push(error.message));
      page.on("console", (message) => message.type() === "error" && opened.problems.push(message.text()));
      page.on("dialog", (dialog) => {
        opened.problems.push(`dialog: ${dialog.message()}`);
        void dialog.dismiss();
      });
      page.on("request", (request) => request.url().startsWith("data:") || opened.requests.push(request.url()));
      await page.goto(url);
      return opened;
    });
  });
}
