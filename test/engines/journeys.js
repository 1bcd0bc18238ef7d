// What must work alike in every engine. Each journey is given a person, from person.js.
// Never Tab past the last control: focus would stay in Firefox's toolbar for the journeys that follow.
const TEXT = { type: "string" };
const object = (properties, more) => ({ type: "object", properties, ...more });
const formatted = (format) => ({ type: "string", format });
const CONTACT = object({ name: TEXT, email: formatted("email") }, { required: ["name"] });
const LONG = Object.fromEntries(
  Array.from({ length: 200 }, (_, index) => [`f${index}`, { ...TEXT, title: `Q${index}` }]),
);

/** Journeys that run once in each engine, by title. */
export const JOURNEYS = {
  async "typing keeps the caret and focus while the form changes around it"(person) {
    const conditional = { if: { properties: { name: { minLength: 4 } } }, then: { required: ["email"] } };
    await person.open(object({ ...CONTACT.properties, price: { type: "number" } }, conditional));
    await person.click("Name");
    await person.type("ada");
    await person.press("ArrowLeft ArrowLeft");
    await person.type("man");
    await person.seeData({ name: "amanda" });
    await person.seeFocus("Name");
    await person.see(() => document.activeElement.selectionStart).toBe(4);
    await person.press("Tab");
    await person.type("a@b.example");
    await person.press("Tab");
    await person.type("1.50");
    await person.seeValue("Price", "1.50");
    await person.seeData({ name: "amanda", email: "a@b.example", price: 1.5 });
  },

  async "choices answer to the pointer and the keyboard"(person) {
    await person.open(object({ size: { enum: ["S", "M", "L"] }, gift: { type: "boolean" } }, { required: ["size"] }));
    await person.click("S");
    await person.press("ArrowDown");
    await person.seeFocus("M");
    await person.click("Gift");
    await person.seeData({ size: "M", gift: true });
  },

  async "a pick from a list is one edit, although it fires both input and change"(person) {
    await person.open(object({ size: { enum: ["S", "M"] }, note: TEXT }));
    await person.run(() => {
      stage.edits = [];
      form.on("change", (data) => stage.edits.push(data));
      form.focus("/size");
    });
    await person.press("ArrowDown Tab");
    await person.see(() => stage.edits).toEqual([{ size: "S" }]);
    await person.run(() => form.undo());
    await person.seeData({});
  },

  async "a branch that is left and picked again loses nothing"(person) {
    const card = object({ kind: { const: "card" }, number: TEXT }, { required: ["kind"] });
    const cash = object({ kind: { const: "cash" }, till: TEXT }, { required: ["kind"] });
    const data = { pay: { kind: "card", number: "42" } };
    await person.open(object({ pay: { oneOf: [card, cash] } }), { data });
    await person.click("Notepad");
    await person.press("Tab ArrowDown");
    await person.seeData({ pay: { kind: "cash" } });
    await person.seeText("Till");
    await person.press("ArrowUp");
    await person.seeData(data);
  },

  async "focus follows rows as they are added, moved and removed"(person) {
    await person.open(object({ tags: { type: "array", items: TEXT } }), { data: { tags: ["a", "b"] } });
    await person.click("Add item Tags");
    await person.seeFocus("Tags 3");
    await person.type("c");
    await person.click("Move up Tags 3");
    await person.seeFocus("Move up Tags 2");
    await person.press("Enter");
    await person.seeFocus("Move down Tags 1");
    await person.seeData({ tags: ["c", "a", "b"] });
    await person.click("Remove Tags 2");
    await person.seeFocus("Tags 2");
    await person.seeData({ tags: ["c", "b"] });
  },

  async "steps go on only when they are valid, and back without loss"(person) {
    const items = [
      { type: "step", id: "who", title: "Who", items: ["name", "email"] },
      { type: "step", id: "where", title: "Where", items: ["town", "street"], submit: true },
    ];
    const more = { required: ["name"], "x-form": { layout: { type: "steps", items } } };
    await person.open(object({ ...CONTACT.properties, town: TEXT, street: TEXT }, more), { hasExtensions: true });
    await person.click("Continue");
    await person.click("Name is required");
    await person.type("ada");
    await person.press("Enter");
    await person.seeFocus("Where");
    await person.click("Back");
    await person.seeValue("Name", "ada");
    await person.click("Continue");
    await person.click("Town");
    await person.type("ely");
    await person.press("Enter");
    await person.see(() => stage.submitted).toEqual([{ name: "ada", town: "ely" }]);
  },

  async "Enter submits valid data only"(person) {
    await person.open(CONTACT);
    await person.click("Name");
    await person.press("Enter");
    await person.see(() => stage.focused()).toContain("Name is required");
    await person.press("Tab Enter");
    await person.seeFocus("Name");
    await person.type("ada");
    await person.press("Enter");
    await person.see(() => stage.submitted).toEqual([{ name: "ada" }]);
  },

  async "a host form is stopped by invalid data, and sends the JSON alone"(person) {
    await person.open(CONTACT, { isHosted: true, options: { name: "contact" } });
    await person.click("Save");
    await person.click("Name is required");
    await person.type("ada");
    await person.press("Enter");
    await person.see(() => stage.sent).toEqual([{ contact: '{"name":"ada"}' }]);
  },

  async "a click on Submit lands although leaving the field shows an error"(person) {
    await person.open(CONTACT, { data: { name: "ada" }, options: { submitButton: "Send" } });
    await person.click("Email");
    await person.type("nobody");
    await person.click("Send");
    await person.see(() => document.activeElement.querySelector("[role=alert] a")?.textContent).toMatch(/^Email/);
    await person.see(() => stage.submitted).toEqual([]);
  },

  async "a value that is filled in with only a change or only an input event reaches the data"(person) {
    const country = { enum: [..."ABCDEFGHIJKL"] };
    const schema = object({
      name: TEXT,
      age: { type: "integer" },
      born: formatted("date"),
      country,
      ink: formatted("color"),
    });
    const values = { Name: "Ada", Age: "36", Born: "1815-12-10", Country: "G", Ink: "#112233" };
    for (const type of ["change", "input"]) {
      await person.open(schema);
      const fill = (values, type) => {
        for (const [name, value] of Object.entries(values))
          Object.assign(stage.find(name), { value }).dispatchEvent(new Event(type, { bubbles: true }));
      };
      await person.run(fill, values, type);
      await person.seeData({ name: "Ada", age: 36, born: "1815-12-10", country: "G", ink: "#112233" });
    }
  },

  async "pasted text lands at the caret"(person) {
    await person.open(object({ name: TEXT, age: { type: "integer" } }), { data: { name: "ab" } });
    await person.click("Notepad");
    await person.type("42");
    await person.press("Control+a Control+c Tab End ArrowLeft Control+v");
    await person.seeData({ name: "a42b" });
    await person.type("x");
    await person.press("Tab Control+v");
    await person.seeData({ name: "a42xb", age: 42 });
  },

  async "focus() reaches fields far down a long form, and brings them into view"(person) {
    await person.open(
      object({ ...LONG, address: object({ town: TEXT }), size: { enum: ["S", "M"] } }, { required: ["size"] }),
    );
    for (const [path, name] of [
      ["/f120", "Q120"],
      ["/address", "Town"],
      ["/f60", "Q60"],
      ["/size", "S"],
    ]) {
      await person.run((path) => form.focus(path), path);
      await person.seeFocus(name);
      await person.see(() => stage.isFocusInView()).toBe(true);
    }
    await person.run(() => form.focus("/f150"));
    await person.press("Tab");
    await person.type("x");
    await person.seeData({ f151: "x" });
  },
};

/** Journeys that run in each time zone. They are also given the zone's offset from UTC, which never changes. */
export const DATE_JOURNEYS = {
  async "loaded dates and times are shown as they are, and keep their offsets when edited"(person) {
    const data = { day: "2031-01-01", start: "2031-01-31T23:30:00+02:00", alarm: "01:15:00Z" };
    const schema = object({ day: formatted("date"), start: formatted("date-time"), alarm: formatted("time") });
    await person.open(schema, { data });
    await person
      .see(() => ["Day", "Start", "Alarm"].map((name) => stage.find(name).type))
      .toEqual(["date", "datetime-local", "time"]);
    await person.seeValue("Day", "2031-01-01");
    await person.seeValue("Start", "2031-01-31T23:30");
    for (const path of ["/day", "/start", "/alarm"]) {
      await person.run((path) => form.focus(path), path);
      await person.press("Shift");
    }
    await person.click("Notepad");
    await person.seeData(data);
    for (const path of ["/day", "/start", "/alarm"]) {
      await person.run((path) => form.focus(path), path);
      await person.type("03");
    }
    await person.seeData({ day: "2031-03-01", start: "2031-03-31T23:30:00+02:00", alarm: "03:15:00Z" });
  },

  async "a typed date stays on its day, and a new time takes the person's offset"(person, offset) {
    await person.open(object({ day: formatted("date"), start: formatted("date-time") }));
    await person.run(() => form.focus("/day"));
    await person.typeParts("12", "31", "2031");
    await person.seeData({ day: "2031-12-31" });
    await person.run(() => form.focus("/start"));
    await person.typeParts("01", "01", "2031", "01", "30", "a");
    await person.seeData({ day: "2031-12-31", start: `2031-01-01T01:30:00${offset}` });
  },

  async "a half-typed date is an error, not an empty answer"(person) {
    await person.open(object({ day: formatted("date") }));
    await person.run(() => form.focus("/day"));
    await person.type("12");
    await person.click("Notepad");
    await person.see(() => form.getErrors().map(({ path }) => path)).toEqual(["/day"]);
  },
};
