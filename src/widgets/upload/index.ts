import type { Widget } from "../../dom/widget.js";
import { getOwn, isString, type Json } from "../../json/value.js";
import { filePicker } from "../shared/file-picker.js";
import { summarise, type Send } from "../shared/file-queue.js";
import { texts } from "./texts.js";

/** A reply is JSON if it says so or is an object or a list. A text reply such as "007" stays text. */
function readReply(request: XMLHttpRequest): Json {
  const text = request.responseText.trim();
  try {
    if (/json/i.test(request.getResponseHeader("content-type") ?? "") || /^[[{]/.test(text)) return JSON.parse(text);
  } catch {
    // Then it is text after all.
  }
  return text;
}

/** XMLHttpRequest, because `fetch` does not report how much has been sent. */
const post: Send = (file, { onProgress, signal }, { settings, say }) =>
  new Promise((resolve, reject) => {
    const { url, field = "file" } = settings.props!;
    const request = new XMLHttpRequest();
    const body = new FormData();
    body.append(`${field}`, file);
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    request.onerror = () => reject(new Error(say("file.offline")));
    request.onload = () => {
      const { status } = request;
      const reply = readReply(request);
      if (status >= 200 && status < 300) return resolve(reply);
      const reason = [getOwn(reply, "message"), getOwn(reply, "error")].find(isString);
      reject(new Error(reason || say("file.refused", { status })));
    };
    signal.addEventListener("abort", () => request.abort());
    request.open("POST", `${url}`);
    request.send(body);
  });

/** Files that go to the host's function or address. The data holds each reply. */
export const upload: Widget = filePicker((file, sending, field) => {
  const { send, url } = field.settings.props ?? {};
  const { onProgress, signal } = sending;
  if (typeof send === "function") return send(file, sending);
  if (isString(send)) return field.host.call(send, { file, onProgress }, signal) as Promise<Json>;
  return url ? post(file, sending, field) : summarise(file);
});

upload.texts = texts;
upload.showsItemErrors = true;
upload.needsAnswer = true;
