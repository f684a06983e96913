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
.box { min-width: 0; }
.entry { position: relative; }
.entry:has(#opener:not([hidden])) input { padding-inline-end: 2.6em; }
#opener { position: absolute; inset-block: 2px; inset-inline-end: 2px; width: 2.4em; padding: 0; border: 0; border-radius: var(--_radius); background: none; color: var(--_muted); }
#opener::before { content: ''; display: block; box-sizing: border-box; width: 1em; height: 1em; margin: auto; border: 1.5px solid; border-top-width: 0.3em; border-radius: 0.18em; }
#opener:disabled { opacity: 0.4; cursor: default; }
input {
  box-sizing: border-box; width: 100%; padding: 0.6em 0.8em; font: inherit; color: inherit;
  background: var(--_background); border: 1px solid var(--_border); border-radius: var(--_radius);
}
input::placeholder { color: var(--_muted); }
input:focus-visible, button:focus-visible, td:focus-visible { outline: 2px solid var(--_accent); outline-offset: 1px; }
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
#list, #calendar {
  position: fixed; z-index: 10; inset: auto; box-sizing: border-box; max-width: 100vw; overflow: auto;
  margin: 0; padding: 0.3em; list-style: none; color: inherit; outline: 0;
  background: var(--_background); border: 1px solid var(--_border); border-radius: var(--_radius);
  box-shadow: 0 0.6em 1.8em #0003;
}
li {
  display: flex; flex-wrap: wrap; justify-content: space-between; align-items: baseline; gap: 0 1em;
  padding: 0.45em 0.6em; border-radius: calc(var(--_radius) * 0.7); cursor: pointer; overflow-wrap: anywhere;
}
li span + span { font-size: 0.8em; color: var(--_muted); }
li:hover, li[aria-selected='true'] { background: color-mix(in srgb, var(--_accent) 14%, var(--_background)); }
mark { background: none; color: inherit; font-weight: 700; }
#calendar { width: 18.5em; padding: 0.5em; }
#calendar > div { display: flex; align-items: center; justify-content: space-between; font-weight: 600; }
#calendar button { width: 2.4em; height: 2.4em; padding: 0; border: 0; }
table { width: 100%; table-layout: fixed; border-collapse: collapse; text-align: center; }
th { padding: 0.3em 0; font-size: 0.75em; font-weight: 400; color: var(--_muted); }
td { height: 2.4em; padding: 0; border-radius: calc(var(--_radius) * 0.7); }
td[tabindex] { cursor: pointer; }
td[tabindex]:hover, td[aria-selected='true'] { background: color-mix(in srgb, var(--_accent) 14%, var(--_background)); }
td[aria-current] { font-weight: 700; text-decoration: underline; }
td[tabindex][part~='end'] { background: var(--_accent); color: var(--_background); }
td[tabindex][aria-disabled] { color: var(--_muted); text-decoration: line-through; opacity: 0.6; cursor: default; }
@media (forced-colors: active) { [aria-selected='true'] { outline: 2px solid Highlight; } }
`;
