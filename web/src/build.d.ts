// Modules that web/tools/bundle.mjs makes.
declare module "searchroute:build" {
  export const buildID: string;
  /** The size in bytes of each asset, by its name. */
  export const assets: Record<string, number>;
}

declare module "searchroute:features" {
  export const features: { mount(app: import("./app").App): void }[];
}

declare module "*.css";
