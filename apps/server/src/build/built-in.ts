export { builtInPlugins as default } from "@knotwork/kernel";
