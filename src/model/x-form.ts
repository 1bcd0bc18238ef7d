import type { Json } from "../json/value.js";

/** One value that a person can choose. */
export interface Option {
  value: Json;
  label: string;
}

/** The `x-form` keyword: how a value is asked for. */
export interface XForm {
  widget?: string;
  autocomplete?: string;
  placeholder?: string;
  options?: Option[];
  suggestions?: Json[];
}
