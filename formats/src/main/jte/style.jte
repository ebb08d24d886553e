<style>
@raw
:root { --ink: #1c2433; --soft: #566278; --line: #dde1e9; --accent: #1f5fbf; --page: 72rem; --room: 8.25rem; }
.wide { --page: 104rem; }
.narrow { --page: 42rem; }
* { box-sizing: border-box; margin: 0; padding: 0; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { font: 1rem/1.4 -apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Liberation Sans", sans-serif; color: var(--ink); background: #f6f7fa; overflow-wrap: anywhere; }
.page { max-width: var(--page); margin: auto; padding-inline: clamp(1rem, 3vw, 2rem); }
h1 { font-size: clamp(1.75rem, 5vw, 2.6rem); line-height: 1.15; letter-spacing: -.02em; }
h2 { font-size: 1.2rem; letter-spacing: -.01em; break-after: avoid; }
small { font-size: .8rem; font-weight: 400; color: var(--soft); }
ul, ol { list-style: none; }
.masthead { background: var(--ink); color: #fff; padding-block: clamp(1.75rem, 4vw, 3rem); margin-bottom: 1.5rem; }
.kicker, .facts { color: #c6cfdf; margin-block: .35rem; }
.note { color: var(--soft); font-size: .875rem; margin-block: .5rem; }
footer.page { color: var(--soft); font-size: .8rem; padding-block: 2rem; }

.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr)); gap: .75rem; margin-bottom: .75rem; }
.figures li, .panel { background: #fff; border: 1px solid var(--line); border-radius: .6rem; padding: clamp(.8rem, 2vw, 1.15rem); }
.figures li > * { display: block; }
.figures strong { font-size: clamp(1.3rem, 4vw, 1.8rem); line-height: 1.15; letter-spacing: -.02em; color: var(--accent); }
.figures b { font-size: .9rem; font-weight: 600; }
.figures span { font-size: .8rem; color: var(--soft); margin-top: .3rem; }

nav, .legend { display: flex; flex-wrap: wrap; gap: .4rem; margin-top: 1.25rem; font-size: .85rem; }
nav a { color: var(--ink); background: #fff; border: 1px solid var(--line); border-radius: 1rem; padding: .3rem .8rem; text-decoration: none; }
nav a:hover { border-color: var(--accent); }
.legend { gap: .25rem 1.1rem; }
.key::before, .people::before { content: ""; display: inline-block; width: .8em; height: .8em; margin-right: .35em; vertical-align: -.05em; }
.key::before { background: var(--c); border-radius: .2em; }
.people { color: var(--soft); font-variant-numeric: tabular-nums; }
.people::before { background: url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 10 10' fill='%23566278'%3E%3Ccircle cx='5' cy='2.5' r='2.4'/%3E%3Cpath d='M.5 10a4.5 4.3 0 0 1 9 0z'/%3E%3C/svg%3E") no-repeat; }
.full { color: #a8231b; font-weight: 700; }

/* A container query cannot read a variable, but it can read em: a sheet's font size is the width its table needs. */
.sheet { container-type: inline-size; font-size: calc(var(--rooms) * var(--room) + 6rem); margin-top: 1.5rem; }
.sheet h2 { margin-bottom: .25rem; }
.sheet table { font-size: .9rem; width: 100%; }
.sheet table, .sheet tbody { display: block; }
.sheet thead, .free { display: none; }
.sheet tr { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 15rem), 1fr)); gap: .4rem; margin-top: .9rem; }
.narrow .sheet tr { grid-template-columns: 1fr; break-inside: avoid; }
.sheet th { grid-column: 1 / -1; text-align: left; font-variant-numeric: tabular-nums; }
.sheet tbody th small { font-size: inherit; }
.sheet tbody th small::before { content: "–"; }
.sheet td[style] { background: #fff; background: color-mix(in srgb, var(--c) 9%, #fff); border-left: .22rem solid var(--c); border-radius: .35rem; padding: .55rem .65rem; break-inside: avoid; }
.sheet .break td { grid-column: 1 / -1; text-align: center; font-size: .8rem; color: var(--soft); padding: .25rem; background: #eaedf3; border-radius: .35rem; }
.talk { display: flex; flex-direction: column; }
.talk:only-child { height: 100%; }
.title { font-weight: 600; line-height: 1.3; }
.title, details p { white-space: pre-line; }
.room, .by, .tags, details { font-size: .88em; color: var(--soft); }
.room { font-weight: 600; }
.by, details { margin-top: .15rem; }
summary { cursor: pointer; }
.tags { display: flex; justify-content: space-between; align-items: end; gap: .5rem; margin-top: auto; padding-top: .3rem; }
.track { color: var(--c); font-weight: 600; }
.tags .people, .entries .people, .aside { white-space: nowrap; }
@container (min-width: 1em) {
  /* Any height lets the cards fill their cells. */
  .sheet table { display: table; table-layout: fixed; border-spacing: .35rem; height: 1px; }
  .sheet thead { display: table-header-group; position: sticky; top: 0; background: #f6f7fa; }
  .sheet tbody { display: table-row-group; }
  .sheet tr { display: table-row; break-inside: avoid; }
  .sheet thead td { width: 4rem; }
  .sheet thead th { padding: .45rem .2rem; border-bottom: 2px solid var(--ink); vertical-align: bottom; }
  .sheet thead small { white-space: nowrap; }
  .sheet tbody th, .sheet td { vertical-align: top; }
  .sheet tbody th { padding-top: .55rem; }
  .sheet tbody th small { display: block; }
  .sheet tbody th small::before { content: none; }
  .wide .sheet table { font-size: .85rem; }
  .wide .title { font-weight: 500; }
  .free { display: table-cell; }
  .room { display: none; }
}

.panels { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, max(21rem, 40%)), 1fr)); gap: .75rem; margin-top: 2rem; }
.panel { break-inside: avoid; }
.long { grid-column: 1 / -1; break-inside: auto; }
.alert { border-color: #a8231b; margin-top: 1rem; }
.alert h2 { color: #a8231b; }
.bars { width: 100%; font-size: .875rem; border-spacing: 0 .4rem; white-space: nowrap; font-variant-numeric: tabular-nums; }
.bars th { text-align: left; font-weight: 400; }
.bars td { text-align: right; }
.bar { width: 100%; padding-inline: .75rem; }
.bar span { display: block; height: 1.15rem; border-radius: .2rem; background: #b4bdcd; }
.ours span { background: var(--accent); }
.entries { columns: 22rem; column-gap: 2.5rem; font-size: .9rem; margin-top: .5rem; }
.entries li { display: flex; justify-content: space-between; gap: 1rem; padding-block: .5rem; border-top: 1px solid var(--line); break-inside: avoid; }
.entries p + p::before { content: "vs "; color: var(--soft); font-style: italic; }

@page { margin: 12mm; }
@page wide { size: landscape; }
@media print {
  :root { font-size: 9pt; --room: 6.5rem; }
  :root.wide { font-size: 8pt; }
  .wide body { page: wide; }
  .wide .sheet td[style] { padding: .35rem .45rem; }
  body, .masthead { background: none; color: var(--ink); }
  .page { max-width: none; padding-inline: 0; }
  .masthead { padding-block: 0; margin-bottom: 1rem; }
  .kicker, .facts { color: var(--soft); }
  nav, details, footer { display: none; }
  .sheet { break-inside: avoid; }
  .sheet:first-of-type { break-inside: auto; }
  .sheet thead { position: static; background: none; }
}
@endraw
</style>
