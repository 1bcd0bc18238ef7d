// Runs in the page, between the core script and the full one. It gives the journeys their eyes.
const core = Formloom;
const problems = [];
addEventListener("error", (event) => problems.push(event.message));
addEventListener("unhandledrejection", (event) => problems.push(`${event.reason}`));
addEventListener("securitypolicyviolation", (event) => problems.push(`CSP violation: ${event.violatedDirective}`));

function nameOf(element) {
  // Not `element.labels`: WebKitGTK 2.50 can crash when it collects that list after the page is left.
  const label = document.querySelector(`label[for="${element.id}"]`) ?? element.closest("label");
  const text = element.getAttribute("aria-label") ?? (label ?? element).textContent;
  return text.replace(/\s+/g, " ").replace(/\*/, "").trim();
}

function find(name) {
  const controls = [...document.querySelectorAll("input, select, textarea, button, a")];
  const named = controls.filter((control) => nameOf(control) === name && !control.closest("[hidden]"));
  if (named.length !== 1) throw new Error(`${named.length} controls are named "${name}": ${controls.map(nameOf)}`);
  return named[0];
}

/** The middle of an element, if that is on the screen and nothing covers it. */
function middleOf(element) {
  const box = element.getClientRects()[0];
  const [x, y] = [Math.round(box.left + box.width / 2), Math.round(box.top + box.height / 2)];
  return element.contains(document.elementFromPoint(x, y)) ? { x, y } : null;
}

const frame = () => new Promise(requestAnimationFrame);

/** Waits until an element has stopped moving, as it does while the fields around it are laid out. */
async function rest(element) {
  for (let last, still = 0; still < 3; await frame()) {
    const { top } = element.getBoundingClientRect();
    still = top === last ? still + 1 : 0;
    last = top;
  }
}

globalThis.stage = {
  submitted: [],
  sent: [],
  problems,
  find,

  render(schema, { data, options, hasExtensions, isHosted }) {
    globalThis.form = (hasExtensions ? Formloom : core).create(schema, options);
    const host = document.forms[0];
    host.hidden = !isHosted;
    host.addEventListener("submit", (event) => {
      if (!event.defaultPrevented) stage.sent.push(Object.fromEntries(new FormData(host)));
      event.preventDefault();
    });
    form.render(isHosted ? "#hosted" : "#alone", data);
    form.on("submit", (submitted) => stage.submitted.push(submitted));
  },

  focused: () => nameOf(document.activeElement),

  async isFocusInView() {
    await rest(document.activeElement);
    return middleOf(document.activeElement) !== null;
  },

  /** Scrolls to a control, and says where to click it. */
  async aim(name) {
    const control = find(name);
    control.scrollIntoView({ block: "nearest" });
    await rest(control);
    const middle = middleOf(control);
    if (!middle) throw new Error(`"${name}" is covered or off the screen`);
    return middle;
  },
};
