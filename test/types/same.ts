export type Same<A, B> = [A, B, keyof A, keyof B] extends [B, A, keyof B, keyof A]
  ? 0 extends 1 & A
    ? false
    : true
  : false;
export declare function typeOf<Actual>(value: Actual): { is<Expected>(proof: Same<Actual, Expected>): void };
