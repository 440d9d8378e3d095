import { h } from "../lib/dom.js";
export const certificationView = () => ({ title: "Certification", element: h("div"), refresh() {} });
