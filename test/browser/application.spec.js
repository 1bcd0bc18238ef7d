import { axe, expect, field, test } from "./fixtures.js";

const EXAMPLE = new URL("../../examples/application.html", import.meta.url).href;

/** Opens the example from disk, and returns the ways to fill it in. */
async function open(page) {
  await page.goto(EXAMPLE);
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const expectPage = (name) => expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
  return {
    press,
    expectPage,
    /** Checks the heading, ticks or types each answer, and continues. */
    async answer(heading, answers) {
      await expectPage(heading);
      for (const [label, value] of Object.entries(answers))
        await (value === true ? field(page, label).check() : field(page, label).fill(value));
      await press("Continue");
    },
    async send() {
      const logged = page.waitForEvent("console");
      await press("Send application");
      await expectPage("Application sent");
      return JSON.parse((await logged).text());
    },
  };
}

const DETAILS = { "First name": "Ada", "Last name": "Okafor", Postcode: "WR1 2AB" };
const CONTACT = { firstName: "Ada", lastName: "Okafor", postcode: "WR1 2AB" };

test("a household takes the short route, then changes an answer that adds a page", async ({ page }) => {
  const { answer, expectPage, send } = await open(page);
  await answer("Are you based in Wrenfield?", { Yes: true });
  await answer("Who is the plot for?", { "My household": true });
  await answer("Your details", { ...DETAILS, Email: true, "Email address": "ada@example.org" });
  await answer("What kind of plot would you like?", { "Raised bed": true });
  await expectPage("Check your answers");
  expect(await axe(page)).toEqual([]);
  await page.getByRole("link", { name: "Change Size" }).click();
  await expect(field(page, "Raised bed")).toBeFocused();
  await answer("What kind of plot would you like?", { "Half plot": true });
  await answer("How will you look after the plot?", { "How will you look after the plot?": "At weekends" });
  await expect(page.getByRole("definition").filter({ hasText: "Half plot" })).toBeVisible();
  expect(await send()).toEqual({
    isLocal: true,
    applicant: "household",
    contact: { ...CONTACT, method: "email", email: "ada@example.org" },
    size: "half",
    plans: "At weekends",
  });
  await expect(page.getByText("We will write to ada@example.org")).toBeVisible();
  await expect(page.getByRole("button")).toHaveCount(0);
});

test("a group comes back from the exit, takes the long route, and corrects a keyholder", async ({ page }) => {
  const { answer, expectPage, press, send } = await open(page);
  await answer("Are you based in Wrenfield?", { No: true });
  await expectPage("You cannot apply for a plot here");
  await expect(page.getByRole("button")).toHaveText(["Back"]);
  await press("Back");
  await answer("Are you based in Wrenfield?", { Yes: true });
  await answer("Who is the plot for?", { "A community group": true });
  await press("Continue");
  await expect(page.getByRole("alert").getByRole("link")).toHaveCount(4);
  expect(await axe(page)).toEqual([]);
  await answer("Your details", { ...DETAILS, Phone: true, "Phone number": "01632 960001" });
  await answer("What is your group called?", { "What is your group called?": "Green Shoots" });
  for (const name of ["Bo", "Cy"]) {
    await page.getByRole("button", { name: /^Add/ }).click();
    await page.keyboard.type(name);
  }
  await answer("Who will hold a key for Green Shoots?", {});
  await answer("What kind of plot would you like?", {
    "Full plot": true,
    "Permission to keep hens": true,
    "Number of hens": "3",
  });
  await answer("How will you look after the plot?", { "How will you look after the plot?": "With a rota" });
  await page.getByRole("link", { name: "Change Keyholder 2: Full name" }).click();
  await expect(field(page, "Full name").last()).toBeFocused();
  await field(page, "Full name").last().fill("Cyrus");
  await page.keyboard.press("Enter");
  await expectPage("Check your answers");
  expect(await send()).toEqual({
    isLocal: true,
    applicant: "group",
    contact: { ...CONTACT, method: "phone", phone: "01632 960001" },
    groupName: "Green Shoots",
    keyholders: [{ name: "Bo" }, { name: "Cyrus" }],
    size: "full",
    needs: ["hens"],
    hens: 3,
    plans: "With a rota",
  });
});
