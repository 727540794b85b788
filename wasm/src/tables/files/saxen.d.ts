declare module "saxen" {
  export class Parser {
    on(event: "openTag", handler: (name: string, attributes: () => Record<string, string>) => void): void;
    on(event: "closeTag" | "cdata" | "text", handler: (text: string) => void): void;
    parse(xml: string): void;
  }
}
