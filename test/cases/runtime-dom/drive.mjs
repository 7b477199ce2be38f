export default async (page) => {
  for (let click = 0; click < 3; ++click) await page.click("#go");
};
