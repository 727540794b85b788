// KaTeX is a third of the page's code, so it is a script of its own, run when a formula is first shown.

import katex from "katex";
import styles from "katex/dist/katex.min.css?inline";

document.head.append(Object.assign(document.createElement("style"), { textContent: styles }));
window.renderFormula = (tex, holder) => katex.render(tex, holder, { throwOnError: false });
