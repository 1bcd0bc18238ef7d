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

/** Whether a reply is a page for a person, such as a sign-in form. Servers label short texts as HTML too. */
function isPage(request: XMLHttpRequest, url: string, reply: Json): boolean {
  if (!isString(reply)) return false;
  const isRedirected = request.responseURL !== new URL(url, document.baseURI).href.split("#")[0];
  const isHtml = /html/i.test(request.getResponseHeader("content-type") ?? "");
  return (isRedirected && isHtml) || /<(!doctype html|html|head|body)[\s>]/i.test(reply);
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
      if (status >= 200 && status < 300)
        return isPage(request, `${url}`, reply) ? reject(new Error(say("file.page"))) : resolve(reply);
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
