// uPlot throws as it loads if the browser's language is not a valid tag, such as "en-US@posix" in a container.
try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  Object.defineProperty(navigator, "language", { value: "en-US" });
}

export {};
