// Search, filters, and the panel that shows a rule or a case. The address after `#` says what is
// open. Text enters the page only as text nodes.

const PAGE_SIZE = 200;
const TONES = { passed: "good", known: "known", skipped: "skipped" };
const LIST_TITLES = { pinned: "Pinned by", holds: "Holds in", broken: "Broken in" };

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const cases = new Map(data.cases.map((record) => [record.id, record]));
const rules = new Map(data.rules.map((rule) => [rule.id, { ...rule, cases: [] }]));
for (const record of data.cases) {
  const ids = new Set([...record.scored, ...record.results.flatMap((result) => result.counts)]);
  for (const id of ids) rules.get(id)?.cases.push(record);
}
const panel = byId("panel");
let view = "rules";

// Building elements

// `h("a.id", { href }, "text")`. Children that are not nodes or strings are left out.
function h(selector, ...parts) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const part of parts.flat(Infinity)) {
    if (part instanceof Node || typeof part === "string") element.append(part);
    else if (part?.constructor === Object) Object.assign(element, part);
  }
  return element;
}

const address = (params) => `#${new URLSearchParams(params)}`;
const prose = (text) => text.split("`").map((piece, i) => (i % 2 ? h("code", piece) : piece));
const tone = (result) => TONES[result.status] ?? "bad";
const ruleLink = (id) => h(rules.has(id) ? "a.id" : "code", { href: address({ rule: id }) }, id);
const fact = (name, ...value) => value[0] && [h("dt", name), h("dd", value)];
const block = (text) => text && h("pre", { tabIndex: 0 }, text);

function copyButton(label, text) {
  const button = h("button", { type: "button" }, label);
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = "Copied";
    } catch {
      button.textContent = "The browser forbids copying";
    }
  };
  return button;
}

// Lists of cases

const disagrees = (result) => result.departs || tone(result) === "bad";

const departsFrom = (rule) => (result) => disagrees(result) && result.counts.includes(rule.id);

// In a rule's list, a result that does not count for the rule is shown as not judged.
function resultCell(result, name, rule) {
  const counts = !rule || result.counts.includes(rule) || result.status === "error";
  const [state, text] = counts ? [tone(result), result.status] : ["skipped", "not judged"];
  const cell = h("td", h(`span.cell.${state}`, { title: result.headline }, text));
  cell.dataset.column = name;
  return cell;
}

function caseRow(record, origin) {
  const link = h("a.id", { href: address({ ...origin, case: record.id }) }, record.id);
  const summary = record.expected?.summary ?? `left out: ${record.leftOut ?? "no expectation"}`;
  const cells = record.results.map((result, i) =>
    resultCell(result, data.implementations[i], origin.rule),
  );
  return h("tr", h("th", { scope: "row" }, link, h("p", summary)), cells);
}

// Rows are made a page at a time, so that a long list costs no more than a short one.
function caseTable(records, origin = {}) {
  if (records.length === 0) return h("p.facts", "No case.");
  const rows = h("tbody");
  const more = h("button.more", { type: "button" });
  more.onclick = () => {
    const from = rows.children.length;
    rows.append(...records.slice(from, from + PAGE_SIZE).map((record) => caseRow(record, origin)));
    more.textContent = `Show more (${records.length - rows.children.length} left)`;
    more.hidden = rows.children.length === records.length;
    if (from > 0) rows.children[from].querySelector("a").focus();
  };
  more.onclick();
  const names = ["Case", ...data.implementations].map((name) => h("th", { scope: "col" }, name));
  return h("div", h("div.scroll", h("table.matrix", h("thead", h("tr", names)), rows)), more);
}

// The panel

// The cases that pin a rule, those in which the implementation (or any) departs first.
function departuresFirst(rule, implementation) {
  const column = data.implementations.indexOf(implementation);
  const departs = ({ results }) =>
    (column < 0 ? results : [results[column]]).some(departsFrom(rule));
  return [...rule.cases].sort((a, b) => departs(b) - departs(a));
}

function listTabs(rule, current) {
  const tabs = Object.entries(rule.lists).map(([list, found]) => [list, LIST_TITLES[list], found]);
  const links = tabs.map(([list, title, found]) =>
    h("a", `${title} (${found.length})`, {
      href: address({ rule: rule.id, list }),
      ariaCurrent: String(list === current),
    }),
  );
  return h("nav", links);
}

function rulePanel(rule, list = "pinned") {
  const listed = Object.hasOwn(rule.lists ?? {}, list) && rule.lists[list];
  const records = listed
    ? listed.map((position) => data.cases[position])
    : departuresFirst(rule, list.replace(/^impl:/, ""));
  return [
    h("p.statement", prose(rule.statement)),
    h(
      "dl",
      fact("Section", prose(rule.section)),
      fact("Strength", rule.strength),
      fact("Error code", rule.code),
      fact("Reading", rule.note && prose(rule.note)),
    ),
    rule.lists && listTabs(rule, listed ? list : "pinned"),
    caseTable(records, { rule: rule.id, list }),
  ];
}

function lineMarks(record, file) {
  const marks = new Map();
  const mark = (line, kind, ...content) => {
    if (!marks.has(line)) marks.set(line, []);
    marks.get(line).push(h(`div.mark.${kind}`, content));
  };
  const add = (errors, kind, who) => {
    for (const error of (errors ?? []).filter((error) => error.file === file)) {
      const label = [who, error.rule, error.code].filter(Boolean).join(" · ");
      const help = (error.help ?? []).map((text) => h("p", h("strong", "help: "), prose(text)));
      mark(error.line, kind, h("strong", label), ` ${error.message}`, help);
      for (const other of error.labels ?? []) mark(other.line, "label", prose(other.message));
    }
  };
  const open = record.expected?.mode === "unspecified";
  add(record.expected?.errors, "expected", open ? "left open" : "expected");
  record.results.forEach((result, i) => add(result.errors, "observed", data.implementations[i]));
  return marks;
}

function listing(record, { file, text }) {
  const marks = lineMarks(record, file);
  const lines = text.replace(/\n$/, "").split("\n");
  const rows = lines.map((line, i) => [
    h(marks.has(i + 1) ? "div.line.marked" : "div.line", h("code", line)),
    marks.get(i + 1),
  ]);
  return h("figure", h("figcaption", file), h("div.source", rows));
}

function resultCard(result, name) {
  const title = h("h3", name, " ", h(`span.cell.${tone(result)}`, result.headline));
  const facts = h(
    "dl",
    fact("Happened", result.summary),
    fact("Detail", result.detail),
    fact("Reason", result.reason && prose(result.reason)),
    fact("Output", block(result.output)),
    fact("Change", block(result.difference)),
    fact("Rewritten", block(result.rewritten)),
    fact("Log", block(result.log)),
    fact("Repeat", block(result.repeat), copyButton("Copy", result.repeat)),
  );
  return h("section.card.result", title, facts);
}

function casePanel(record) {
  const results = record.results.map((result, i) => [result, data.implementations[i]]);
  results.sort(([a], [b]) => disagrees(b) - disagrees(a));
  const subjects = record.subjects.map((id) => [ruleLink(id), " "]);
  return [
    h(
      "dl",
      fact("Spec", record.spec),
      fact("Rules", subjects.length > 0 && subjects),
      fact("Expected", record.expected && `${record.expected.mode}: ${record.expected.summary}`),
      fact("Output", block(record.expected?.output)),
      fact("Left out", record.leftOut),
    ),
    record.sources.map((source) => listing(record, source)),
    results.map(([result, name]) => resultCard(result, name)),
  ];
}

function openPanel(title, content, origin) {
  const heading = h("h2", { id: "panel-title", tabIndex: -1 }, title);
  const back = origin && h("a.back", { href: address(origin) }, `← ${origin.rule}`);
  const close = h("button", { type: "button", onclick: () => panel.close() }, "Close");
  const top = h("div.top", h("div", back, heading), copyButton("Copy link", location.href), close);
  panel.replaceChildren(top, h("div.content", content ?? h("p", "This report does not hold it.")));
  if (!panel.open) panel.showModal();
  panel.scrollTop = 0;
  heading.focus();
}

// Search and filters

function currentFilter() {
  const words = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  return {
    matches: (text) => words.every((word) => text().includes(word)),
    disagreements: byId("disagreements")?.checked,
    unpinned: byId("unpinned")?.checked,
  };
}

function caseText(record) {
  record.searchText ??= [
    [record.id, record.spec, record.subjects, record.expected?.summary],
    record.results.map((result) => [result.headline, result.summary, result.reason]),
    record.sources.map((source) => source.text),
  ]
    .flat(Infinity)
    .join("\n")
    .toLowerCase();
  return record.searchText;
}

function filterCases(filter) {
  const found = data.cases.filter(
    (record) =>
      (!filter.disagreements || record.results.some(disagrees)) &&
      filter.matches(() => caseText(record)),
  );
  byId("cases").replaceChildren(caseTable(found));
  return [found.length, data.cases.length];
}

// Each entry, a row of the matrix or a question, belongs to a rule.
function filterEntries(root, filter) {
  const entries = [...root.querySelectorAll(".entry")];
  for (const entry of entries) {
    const rule = rules.get(entry.dataset.rule);
    const names = [entry.textContent, rule.section, ...rule.cases.map((record) => record.id)];
    entry.hidden =
      (filter.disagreements && !rule.cases.some(({ results }) => results.some(departsFrom(rule)))) ||
      (filter.unpinned && rule.lists.pinned.length > 0) ||
      !filter.matches(() => names.join("\n").toLowerCase());
  }
  for (const group of root.querySelectorAll(".group")) {
    group.hidden = !group.querySelector(".entry:not([hidden])");
  }
  for (const section of root.querySelectorAll(".ruleless")) {
    section.hidden = !byId("all-sections").checked;
  }
  return [entries.filter((entry) => !entry.hidden).length, entries.length];
}

function filterDepartures(filter) {
  const cards = [...document.querySelectorAll(".departure")];
  for (const card of cards) card.hidden = !filter.matches(() => card.textContent.toLowerCase());
  return [cards.filter((card) => !card.hidden).length, cards.length];
}

function applyFilter() {
  const filter = currentFilter();
  const own = { cases: filterCases, departures: filterDepartures }[view];
  const [found, all] = own ? own(filter) : filterEntries(byId(view), filter);
  byId("shown").textContent = `Showing ${found} of ${all} ${view === "departures" ? "causes" : view}`;
}

function showView(name) {
  view = name;
  for (const element of document.querySelectorAll(".view")) element.hidden = element.id !== view;
  for (const link of document.querySelectorAll("[data-view]")) {
    link.ariaCurrent = String(link.dataset.view === view);
  }
  byId("all-sections").parentElement.hidden = view !== "rules";
  if (byId("disagreements")) byId("disagreements").parentElement.hidden = view === "departures";
  if (byId("unpinned")) byId("unpinned").parentElement.hidden = view === "cases";
  applyFilter();
}

// The address

function route() {
  const { view: name, case: id, ...origin } = Object.fromEntries(
    new URLSearchParams(location.hash.slice(1)),
  );
  if (name !== view && name && byId(name)?.matches(".view")) showView(name);
  const rule = rules.get(origin.rule);
  if (id) openPanel(id, cases.has(id) ? casePanel(cases.get(id)) : null, rule && origin);
  else if (origin.rule) openPanel(origin.rule, rule && rulePanel(rule, origin.list));
  else panel.close();
}

function toggleTheme() {
  const style = document.documentElement.style;
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  style.colorScheme = (style.colorScheme || preferred) === "dark" ? "light" : "dark";
}

panel.onclose = () => {
  if (!panel.open) history.replaceState(null, "", address({ view }));
};
panel.onclick = (event) => {
  if (event.target === panel && event.offsetX < 0) panel.close();
};
byId("theme").onclick = toggleTheme;
document.querySelector(".toolbar").oninput = applyFilter;
addEventListener("hashchange", route);
addEventListener("keydown", (event) => {
  if (event.key !== "/" || panel.open || event.target === byId("search")) return;
  event.preventDefault();
  byId("search").focus();
});
showView(byId("departures") ? "departures" : rules.size > 0 ? "rules" : "cases");
route();
