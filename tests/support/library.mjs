// What each model's folder in the page holds for the chooser and the lessons.

import { existsSync, readdirSync, readFileSync } from "node:fs";

const MODELS = new URL("../../web/src/models/", import.meta.url);

export const MODELS_ON_PAGE = readdirSync(MODELS).filter((name) => existsSync(new URL(`${name}/library.ts`, MODELS)));

export const libraryOf = async (model) => (await import(new URL(`${model}/library.ts`, MODELS))).library;

export const publishedOf = (model) => JSON.parse(readFileSync(new URL(`${model}/published.json`, MODELS), "utf8"));
