import type { Templates } from "./types.js";

const INPUT = '<div>{{label}}<input type="text" id="{{id}}" class="fl-input {{type}}" value="{{data}}"></div>';

/** A new set of the templates that a jsonschema2form object starts with. */
export const defaultTemplates = (): Required<Templates> => ({
  nestingtag: "fieldset",
  nesting: '<{{nestingtag}} class="fl-group {{id}} nested">{{label}}{{html}}</{{nestingtag}}>',
  array_header: '<div class="fl-group array {{id}}">{{label}}',
  array_footer: "</div>",
  button_add: '<button class="fl-button button_add" name="{{id}}">+ {{title}}</button>',
  button_del: '<button class="fl-button button_del" name="{{id}}">&ndash;</button>',
  label: '<label class="fl-label">{{title}}</label>',
  types: {
    default: INPUT,
    string: INPUT,
    integer: INPUT,
    number: INPUT,
    boolean:
      '<div class="fl-checkbox-option"><input type="checkbox" id="{{id}}" class="fl-checkbox {{type}}">{{label}}</div>',
    boolean_selected: "checked",
    "string.rich": '<div>{{label}}<textarea id="{{id}}" class="fl-textarea {{type}}">{{data}}</textarea></div>',
    string_enum: '<div>{{label}}<select id="{{id}}" class="fl-select {{type}}">{{values}}</select></div>',
    string_enum_value: '<option value="{{value}}" {{selected}}>{{caption}}</option>',
    string_enum_value_selected: "selected",
  },
});

/** What stands in for a part that a host's templates need and do not have. */
export const DEFAULTS = /* @__PURE__ */ defaultTemplates();
