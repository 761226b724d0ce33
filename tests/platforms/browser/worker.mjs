import { run } from "./scenarios.mjs";

self.onmessage = ({ data }) => run(data).then(self.postMessage, (error) => self.postMessage(String(error)));
