// A form that Formloom draws, with the app's components in some of its places.
import { Binding } from "./binding.js";
import { fieldStore, type FieldView } from "./field-state.js";
import { Slots, type ComponentTable, type Slot } from "./slots.js";
import type { Store } from "./store.js";
import type { FormSettings } from "./types.js";

export interface DrawnProps extends FormSettings {
  components?: ComponentTable;
}

export class Drawn extends Binding<DrawnProps> {
  readonly slots: Slots;
  /** Set it before mounting. */
  container: Element | null = null;

  constructor(props: DrawnProps, requestRender: () => void) {
    const slots = new Slots();
    slots.assign(props.components);
    super(props, requestRender, slots.addOptions);
    this.slots = slots;
  }

  idOf(path: string): string {
    const field = this.form.field(path);
    return (field && this.slots.page?.handle(field).id) ?? "";
  }

  storeOf({ field, id, isFramed }: Slot): Store<FieldView> {
    return fieldStore(
      this,
      () => field,
      () => ({ id, path: field.path, isFramed }),
    );
  }

  override update(props: DrawnProps, { mayBeMutated = false } = {}): void {
    super.update(props, { mayBeMutated, mustRedraw: this.slots.assign(props.components) });
  }

  protected start(isAgain: boolean): void {
    const { form } = this;
    const clean = isAgain ? this.context.cleanData : undefined;
    form.render(this.container!, isAgain ? form.getData() : this.firstData);
    if (clean !== undefined) form.markClean(clean);
    this.announce();
  }

  protected override renew(work: () => void): void {
    super.renew(() => this.slots.across(work));
  }
}
