// The ways in which a parent may answer a change. Each is given the function that stores a value.
export const PARENTS = {
  prompt: (store) => store,
  refusesDigits: (store) => (data) => /\d/.test(data.name ?? "") || store(data),
  capitalises: (store) => (data) => store({ ...data, name: data.name?.toUpperCase() }),
  late: (store) => (data) => setTimeout(store, 200, data),
  debounced(store) {
    let timer;
    return (data) => {
      clearTimeout(timer);
      timer = setTimeout(store, 500, data);
    };
  },
};

/** What the tests read: how often each field was rendered, and what was submitted. */
export const seen = (globalThis.seen = { renders: {}, submitted: [] });

export const countRender = (path) => void (seen.renders[path] = (seen.renders[path] ?? 0) + 1);

/** A server that knows one name already. */
export async function send(data) {
  seen.submitted.push(data);
  await new Promise((done) => setTimeout(done));
  return data.name === "root" ? [{ path: "/name", message: "That name is taken" }] : [];
}
