import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/surfaces.css";
import "./styles/layout.css";
import "./styles/panels.css";
import { start } from "./start";

start();
