/** A draft. Only its `version` is for a program to read. */
export interface FormState {
  version: number;
}
