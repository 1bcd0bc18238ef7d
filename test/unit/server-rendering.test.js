import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { createElement } from "react";
import { renderToString as renderReact } from "react-dom/server";
import { createSSRApp, h } from "vue";
import { renderToString as renderVue } from "vue/server-renderer";
import * as react from "formloom/react";
import * as vue from "formloom/vue";

const schema = { properties: { name: { type: "string", title: "Full name" } }, required: ["name"] };
const settings = { schema, defaultValue: { name: "Ada" } };

const drawName = (element, { label, labelProps, inputProps }) =>
  element("p", null, element("label", labelProps, label), element("input", inputProps));

const FRAMEWORKS = {
  React: {
    drawn: (props) => renderReact(createElement(react.Form, props, createElement("button", null, "Save"))),
    byHand(path) {
      const Page = () => drawName(createElement, react.useField(react.useForm(settings), path));
      return renderReact(createElement(Page));
    },
  },
  Vue: {
    drawn: (props) => renderVue(createSSRApp(() => h(vue.Form, props, () => h("button", "Save")))),
    byHand(path) {
      function setup() {
        const field = vue.useField(vue.useForm(settings), path);
        return () => drawName(h, field.value);
      }
      return renderVue(createSSRApp({ setup }));
    },
  },
};

for (const [name, { drawn, byHand }] of Object.entries(FRAMEWORKS))
  describe(`${name}, with no DOM`, () => {
    test("a <Form> is its element and children, with a place for the fields", async () => {
      const html = await drawn({ ...settings, id: "person" });
      assert.match(html, /^<form [^>]*id="person"[^>]*><div><\/div>.*<button>Save<\/button>.*<\/form>$/);
    });

    test("a form laid out by hand is whole, and the same for each request", async () => {
      const html = await byHand("/name");
      const [, id] = html.match(/<label [^>]*for="([^"]+)"[^>]*>Full name<\/label>/);
      assert.ok(html.includes(`<input id="${id}"`), html);
      assert.match(html, /value="Ada"/);
      assert.match(html, /aria-required="true"/);
      assert.equal(await byHand("/name"), html);
    });
  });

test("useField and useFormStatus say what they need", () => {
  for (const use of [() => react.useField({}, "/name"), () => react.useFormStatus()])
    assert.throws(() => renderReact(createElement(use)), /expected a form from useForm/);
});
