// The page's models, in the chooser's order. The engine may know more.

import { computed } from "@preact/signals";
import type { ModelName } from "../../../wasm/src/index.ts";
import { scenario, view } from "../work/document.ts";
import { solved } from "../work/solution.ts";
import { eoq } from "./eoq/index.ts";
import { horizon } from "./horizon/index.ts";
import { joint } from "./joint/index.ts";
import { newsvendor } from "./newsvendor/index.ts";
import { periods } from "./periods/index.ts";
import { pricing } from "./pricing/index.ts";
import { production } from "./production/index.ts";
import { reorder } from "./reorder/index.ts";
import { contextOf } from "./shared/context.ts";
import type { ModelView } from "./view.ts";

// A view is only ever given a context of its own model.
export const VIEWS = [eoq, joint, pricing, production, newsvendor, reorder, periods, horizon] as unknown as ModelView[];

/** What a first visit opens on. */
export const FIRST_EXAMPLE = newsvendor.example;

export const viewOf = (model: ModelName) => VIEWS.find(({ name }) => name === model) as ModelView;

export const modelView = computed(() => viewOf(scenario.value.model));

const item = computed(() => view.value.item);
const other = computed(() => view.value.other);

/** The newest plan, once there is one. */
export const planned = computed(
  () => solved.value && contextOf(viewOf(solved.value.scenario.model), solved.value, item.value, other.value),
);
