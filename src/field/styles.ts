/** Adopted as a constructed sheet, which a strict Content Security Policy allows. */
export const STYLES = `
:host {
  --_text: var(--tempogram-text, light-dark(#1c1e26, #ecedf2));
  --_muted: var(--tempogram-muted, light-dark(#575c6e, #a9aec0));
  --_background: var(--tempogram-background, light-dark(#fff, #1b1d27));
  --_border: var(--tempogram-border, light-dark(#858b9e, #6f758a));
  --_accent: var(--tempogram-accent, light-dark(#4338ca, #a5b4fc));
  --_error: var(--tempogram-error, light-dark(#b4232c, #ff9c9c));
  --_radius: var(--tempogram-radius, 0.5em);
  display: inline-grid; width: 22em; max-width: 100%; color: var(--_text);
}
:host([hidden]), [hidden] { display: none !important; }
.box { position: relative; min-width: 0; }
input {
  box-sizing: border-box; width: 100%; padding: 0.6em 0.8em; font: inherit; color: inherit;
  background: var(--_background); border: 1px solid var(--_border); border-radius: var(--_radius);
}
input::placeholder { color: var(--_muted); }
input:focus-visible, button:focus-visible { outline: 2px solid var(--_accent); outline-offset: 1px; }
input:disabled { opacity: 0.6; }
input[aria-invalid='true'] { border-color: var(--_error); }
#status {
  display: flex; flex-wrap: wrap; align-items: center; gap: 0.3em 0.6em;
  min-height: 1.9em; padding: 0.3em 0.2em 0; font-size: 0.85em; color: var(--_muted);
}
#error { color: var(--_error); }
#error::first-letter { text-transform: uppercase; }
#preview:empty, #error:empty { position: absolute; }
#alternatives { display: contents; }
button {
  min-height: 24px; padding: 0.15em 0.7em; font: inherit; color: var(--_accent); cursor: pointer;
  background: var(--_background); border: 1px solid currentColor; border-radius: 1em;
}
#list {
  position: absolute; z-index: 10; inset: 100% 0 auto; margin: 0.3em 0 0; padding: 0.3em; list-style: none;
  background: var(--_background); border: 1px solid var(--_border); border-radius: var(--_radius);
  box-shadow: 0 0.6em 1.8em #0003;
}
li {
  display: flex; flex-wrap: wrap; justify-content: space-between; align-items: baseline; gap: 0 1em;
  padding: 0.45em 0.6em; border-radius: calc(var(--_radius) * 0.7); cursor: pointer; overflow-wrap: anywhere;
}
li span + span { font-size: 0.8em; color: var(--_muted); }
li:hover, li[aria-selected='true'] { background: color-mix(in srgb, var(--_accent) 14%, var(--_background)); }
@media (forced-colors: active) { li[aria-selected='true'] { outline: 2px solid Highlight; } }
`;
