import { axe, expect, test } from "./fixtures.js";

const EXAMPLE = new URL("../../examples/form-builder.html", import.meta.url).href;

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const expectPage = (page, name) => expect(page.getByRole("heading", { level: 1 })).toHaveText(name);

async function answerResident(page, answer) {
  await page.goto(EXAMPLE);
  await press(page, "Start");
  await page.getByLabel(answer, { exact: true }).check();
  await press(page, "Continue");
}

test("a service runs from its start page to its confirmation", async ({ page }) => {
  await answerResident(page, "Yes");
  await expectPage(page, "What will there be?");
  await press(page, "Continue");
  await expect(page.getByRole("group", { name: "What will there be?" })).toHaveAccessibleDescription(
    /Select what there will be/,
  );
  const [back, alert] = await Promise.all([
    page.getByRole("button", { name: "Back" }).boundingBox(),
    page.getByRole("alert").boundingBox(),
  ]);
  expect(back.y).toBeLessThan(alert.y);
  expect(await axe(page)).toEqual([]);
  await page.getByRole("link", { name: "Select what there will be" }).click();
  await expect(page.getByLabel("Food")).toBeFocused();
  await page.getByLabel("Music").check();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.getByLabel("When will it stop?").fill(" 9pm ");
  await page.getByLabel("Food").check();
  await press(page, "Continue");

  await page.getByRole("textbox", { name: "Name" }).fill("Ann");
  await press(page, "Add another person");
  await press(page, "Continue");
  await expect(page.getByRole("alert")).toContainText("Name 2 is required");
  await press(page, "Remove person 2");
  await press(page, "Continue");

  await expect(page.getByRole("term")).toHaveText([
    "Do you live on the street?",
    "Plans",
    "When will it stop?",
    "Name",
  ]);
  await expect(page.getByRole("definition").nth(2)).toHaveText("Food Music");
  await press(page, "Accept and send");
  await expectPage(page, "Request sent");
  await expect(page.getByText("Thank you, Ann")).toBeVisible();
  expect(await axe(page)).toEqual([]);
  expect(await page.evaluate("form.getData()")).toEqual({
    resident: "yes",
    party: { music: "yes", until: "9pm", food: "yes" },
    host: ["Ann"],
  });
});

test("a footer page opens over an exit, and Back returns to it", async ({ page }) => {
  await answerResident(page, "No");
  await page.getByRole("link", { name: "Privacy" }).click();
  await expectPage(page, "Privacy notice");
  await expect(page.getByRole("button")).toHaveText(["Back"]);
  await press(page, "Back");
  await expectPage(page, "Ask a resident to apply");
});
