import { SaxesParser } from "saxes";

/** Parses strict XML, and returns every element as its attributes with its `tag` and `text`. */
export function readSvg(text) {
  const elements = [];
  const open = [];
  const parser = new SaxesParser({ xmlns: false });
  parser.on("opentag", ({ name, attributes }) => {
    open.push({ ...attributes, tag: name, text: "" });
    elements.push(open.at(-1));
  });
  parser.on("text", (content) => {
    if (open.length > 0) open.at(-1).text += content;
  });
  parser.on("closetag", () => open.pop());
  parser.write(text).close();
  return elements;
}

/** The content of the elements with a tag. */
export function readTexts(text, wanted = "text") {
  return readSvg(text).flatMap((element) => (element.tag === wanted ? [element.text] : []));
}
