import "./report.css";
import { followTheme } from "@primlink/views";
import { parse } from "devalue";
import { render } from "preact";
import { Report } from "./report.js";

followTheme();
const root = document.body.appendChild(document.createElement("div"));
render(<Report contents={parse(document.getElementById("contents")?.textContent ?? "")} />, root);
