// What tests do in the Play tab.

/** Asks for a hint until it names the move, and makes that move. */
export async function followHint({ page, keys, settled }) {
  await keys("h");
  await page.locator(".hint").waitFor();
  await keys("h");
  await page
    .locator('button.offer[aria-current="true"], .offer[aria-current="true"] .primary')
    .press("Enter");
  await settled();
}
