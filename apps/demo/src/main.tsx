import "./styles/index.css";
import { followTheme } from "@primlink/views";
import { render } from "preact";
import { App } from "./app.js";
import { EXAMPLES } from "./examples/examples.js";
import { openExample } from "./workbench.js";

followTheme();
render(<App />, document.body);
openExample(EXAMPLES[0]);
