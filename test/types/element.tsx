// These are compiled and never run.
import type { Json, Step } from "formloom";
import type { FormloomElement } from "formloom/element";
import { useRef, useState } from "react";
import type { GlobalComponents } from "vue";
import { typeOf } from "./same.js";

export function Booking({ schema }: { schema: object }) {
  const [data, setData] = useState<Json>();
  const element = useRef<FormloomElement>(null);
  return (
    <>
      <formloom-form schema={schema} data={data} onformloom-change={(event) => setData(event.detail.data)} />
      <formloom-form key="a" ref={element} className="wide" id="booking" src="booking.json" disabled />
      <formloom-form ref={(node) => void node?.formloom} onformloom-step={({ detail }) => detail.step.id} />
      {/* @ts-expect-error There is no such property. */}
      <formloom-form shema={schema} />
      {/* @ts-expect-error There is no such option. */}
      <formloom-form options={{ colour: "red" }} />
    </>
  );
}

export const vue: InstanceType<GlobalComponents["formloom-form"]>["$props"] = {
  id: "booking",
  schema: {},
  onFormloomStep: (event) => typeOf(event.detail.step).is<Step>(true),
};

document.addEventListener("formloom-step", (event) => typeOf(event.detail.step).is<Step>(true));
