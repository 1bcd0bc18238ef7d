import { effect, Source, STRUCTURE, untracked, type Computed } from "../../reactive/signals.js";
import type { Situation } from "../data-rules/situation.js";
import type { ValueNode } from "../state/node.js";
import type { XForm } from "../x-form.js";
import type { Description } from "./description.js";
import { OwnRules } from "./own-rules.js";
import { Binding, type Rules } from "./rules.js";
import { mayVary, VaryingSettings } from "./varying-settings.js";

const UNBOUND = new Binding([]);

/**
 * Which subschemas apply to one node, behind one signal. It watches nothing: its parent's rules tell it when they have
 * something else for it.
 */
export class AppliedSchemas {
  /** How the node stood when the data rules last looked. Theirs to set. */
  situation: Situation | undefined = undefined;
  #binding = UNBOUND;
  #rules = UNBOUND.rules;
  #varying: VaryingSettings | undefined = undefined;
  readonly #changed = new Source();
  /** Only below an `unevaluated*` keyword, where the binding depends on the data. */
  #rebinder: Computed<void> | undefined = undefined;
  #areChildrenStale = false;

  constructor(private readonly node: ValueNode) {}

  /** What its parent's rules hand to it. */
  get binding(): Binding {
    this.#changed.track();
    return this.#binding;
  }

  get rules(): Rules {
    this.#changed.track();
    return this.#rules;
  }

  get description(): Description {
    this.#changed.track();
    return this.#rules.description;
  }

  /** The `x-form` that is in force. */
  get settings(): XForm {
    this.#changed.track();
    return this.#varying ? this.#varying.settings.value : this.#rules.description.settings;
  }

  /** Only there once its settings can change with the data. */
  get varying(): VaryingSettings | undefined {
    this.#changed.track();
    return this.#varying;
  }

  /** Its rules, which from now on it shares with no other node. */
  ownRules(): OwnRules {
    if (this.#rules instanceof OwnRules) return this.#rules;
    const rules = new OwnRules(this.node).copy(this.#binding.roots);
    this.#rules = rules;
    this.#changed.notify();
    return rules;
  }

  /** Has it ask its parent again, when the structure is next brought up to date. */
  recheck(): void {
    STRUCTURE.add(this);
  }

  recheckChildren(): void {
    this.#areChildrenStale = true;
    this.recheck();
  }

  /** Rows that come back into a list have not been told of what changed while they were away. */
  recheckRows(): void {
    if (this.#rules instanceof OwnRules) this.recheckChildren();
  }

  /** Called by its own rules when what they say of the value itself has changed. */
  noteChange(): void {
    this.#changed.notify();
    // It has no situation while it is being made, and then there is nothing to compare with.
    if (!this.situation) return;
    this.node.model.dataRules.review(this.node);
    this.recheck();
  }

  /** Brings it up to date. */
  refresh(): void {
    untracked(() => {
      const { node } = this;
      const parentRules = node.parent?.schemas.rules;
      if (this.#rebinder) this.#rebinder.invalidate();
      else if (parentRules instanceof OwnRules && parentRules.hasUnevaluated)
        this.#rebinder = effect(STRUCTURE, () => this.#rebind());
      else this.#rebind();
      if (this.#areChildrenStale) this.#recheckEachChild();
      if (!this.#varying && mayVary(node)) this.#startVarying();
    });
  }

  #rebind(): void {
    const { node } = this;
    const { parent, model } = node;
    const binding = parent ? parent.schemas.#rules.bind(node) : model.definition.rootBinding;
    if (this.#binding === UNBOUND) untracked(() => this.#start(binding));
    else if (!binding.equals(this.#binding)) untracked(() => this.#change(binding));
  }

  #start(binding: Binding): void {
    const { rules, roots } = binding;
    this.#binding = binding;
    const own = rules.dependsOnData ? new OwnRules(this.node) : undefined;
    this.#rules = own ?? rules;
    own?.setRoots(roots);
  }

  #change(binding: Binding): void {
    const rules = binding.hasRootsOf(this.#binding) ? undefined : this.ownRules();
    this.#binding = binding;
    rules?.setRoots(binding.roots);
    this.noteChange();
  }

  #recheckEachChild(): void {
    this.#areChildrenStale = false;
    for (const child of this.node.existingChildren) child.schemas.recheck();
    this.node.existingItems?.existingSample?.schemas.recheck();
  }

  #startVarying(): void {
    this.#varying = new VaryingSettings(this.node);
    this.#changed.notify();
    this.#varying.start();
  }
}
