import { SaxesParser } from "saxes";
import { InputError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { message } from "../../messages/message";

/** An element, with the namespace prefixes left off its name and its attributes' names. */
export class XmlNode {
  readonly children: XmlNode[] = [];
  text = "";
  /** The offset after its closing tag. */
  end = 0;

  constructor(
    readonly name: string,
    readonly attributes: Readonly<Record<string, string | undefined>>,
    /** The offset of its opening tag in the document. */
    readonly start: number,
  ) {}

  /** The elements at a path of names below this one. */
  all(...path: string[]): XmlNode[] {
    const found = this.children.filter((child) => child.name === path[0]);
    return path.length > 1 ? found.flatMap((child) => child.all(...path.slice(1))) : found;
  }

  first(...path: string[]): XmlNode | undefined {
    return path.length > 1 ? this.all(...path)[0] : this.children.find((child) => child.name === path[0]);
  }

  isSet(attribute: string): boolean {
    return this.attributes[attribute] === "1" || this.attributes[attribute] === "true";
  }
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/**
 * The root element. `take` is offered each element as it closes, and one that it takes is not kept in the tree.
 * Entities are not expanded. A fault throws an Error whose text starts with its line and column.
 */
export function parseXml(xml: string, take?: (node: XmlNode) => boolean): XmlNode {
  const parser = new SaxesParser();
  const open = [new XmlNode("", {}, 0)];
  // How many elements the tree holds, and how many it held when each open one began.
  let kept = 0;
  const keptBefore: number[] = [];
  parser.on("opentag", ({ name, attributes }) => {
    keptBefore.push(kept);
    if (++kept > LIMITS.workbookElements) {
      throw new InputError(message("xlsx.tooManyElements", { limit: LIMITS.workbookElements }));
    }
    const own: Record<string, string> = {};
    for (const key in attributes) own[localName(key)] = attributes[key] as string;
    open.push(new XmlNode(localName(name), own, xml.lastIndexOf("<", parser.position - 1)));
  });
  for (const event of ["text", "cdata"] as const)
    parser.on(event, (text) => void (open[open.length - 1]!.text += text));
  parser.on("closetag", () => {
    const node = open.pop()!;
    node.end = parser.position;
    const before = keptBefore.pop()!;
    if (take?.(node)) kept = before;
    else open[open.length - 1]!.children.push(node);
  });
  parser.write(xml).close();
  return open[0]!.children[0]!;
}
