import { startAdmin } from "../../examples/admin-server/server.js";
import { axe, expect, field, test } from "./fixtures.js";
import { button } from "./helpers.js";

/** Presses Save, and returns the patch that was sent. */
async function save(page) {
  const answered = page.waitForResponse((response) => response.request().method() === "PATCH");
  await button(page, "Save").click();
  return (await answered).request().postDataJSON();
}

for (const framework of ["react", "vue"])
  test.describe(`the ${framework} admin screen`, () => {
    let server;
    test.beforeEach(async () => (server = await startAdmin(framework)));
    test.afterEach(() => server.close());

    test("loads a user, shows the server's error at its field, and patches only what changed", async ({ page }) => {
      await page.goto(server.url);
      const [email, status] = [field(page, "Email address"), page.locator("output")];
      await button(page, "Sample Editor").click();
      await expect(email).toHaveValue("editor@example.com");
      await expect(email).toHaveClass("box");
      await expect(status).toHaveText("Up to date");

      await email.fill("owner@example.com");
      await save(page);
      await expect(email).toHaveAccessibleDescription(/Used to sign in.*Another user has this email address/);
      await expect(email).toHaveAttribute("aria-invalid", "true");
      await expect(status).toHaveText("Unsaved changes");
      expect(await axe(page)).toEqual([]);

      await email.fill("new@example.com");
      await field(page, "Role").selectOption("viewer");
      expect(await save(page)).toEqual([
        { op: "replace", path: "/email", value: "new@example.com" },
        { op: "replace", path: "/role", value: "viewer" },
      ]);
      await expect(status).toHaveText("Up to date");

      await field(page, "Full name").fill("Sample Viewer");
      expect(await save(page)).toEqual([{ op: "replace", path: "/name", value: "Sample Viewer" }]);
      await expect(button(page, "Sample Viewer")).toBeVisible();
      await page.reload();
      await button(page, "Sample Viewer").click();
      await expect(email).toHaveValue("new@example.com");
    });
  });
