export const texts = {
  "editor.toolbar": "Formatting for {label}",
  "editor.bold": "Bold",
  "editor.italic": "Italic",
  "editor.code": "Code",
  "editor.link": "Link",
  "editor.heading": "Heading",
  "editor.list": "List",
  "editor.preview": "Preview",
  "editor.previewOf": "Preview of {label}",
  "editor.nothing": "Nothing to preview",
};
