import { assetJSON } from "../platform/assets";
import type { Scenario } from "./scenario";

export interface Example {
  id: string;
  title: string;
  summary: string;
  scenario: Scenario;
}

/** The first is the one to open with. */
export const loadExamples = (): Promise<[Example, ...Example[]]> => assetJSON("examples.json");
