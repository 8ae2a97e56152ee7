//! The heap as a Graphviz graph.

use rustc_hash::FxHashMap;

use crate::history::History;
use crate::view::{self, HeapRow, Settings, State};

/// Graphviz cannot lay out many more, nor anyone read them.
const MAX_CELLS: usize = 500;

const MAX_LABEL_CHARS: usize = 200;

/// The reachable cells at the history's cursor, in the DOT language. A thunk is dashed, a running thunk bold, and a
/// shared cell has a double border.
pub fn heap_graph(history: &History, settings: &Settings) -> String {
    let mut cells = view::heap(history, settings, MAX_CELLS + 1);
    let step = view::step(history, settings);
    let mut title = format!("step {}: {}", step.number, escape(&format!("{} {}", step.dots(), step.text())));
    if cells.len() > MAX_CELLS {
        cells.truncate(MAX_CELLS);
        title += &format!("\\n(only {MAX_CELLS} of the cells are shown)");
    }

    let mut graph = format!("digraph heap {{\n  label=\"{title}\";\n  labelloc=t;\n  fontname=\"monospace\";\n");
    graph += "  node [shape=box, fontname=\"monospace\"];\n";
    graph.extend(cells.iter().enumerate().map(|(index, cell)| format!("  c{index} [{}];\n", attributes(cell))));
    let indices: FxHashMap<_, _> = cells.iter().enumerate().map(|(index, cell)| (cell.id, index)).collect();
    for (from, cell) in cells.iter().enumerate() {
        let targets = cell.references.iter().filter_map(|target| indices.get(target));
        graph.extend(targets.map(|to| format!("  c{from} -> c{to};\n")));
    }
    graph + "}\n"
}

fn attributes(cell: &HeapRow) -> String {
    let (state, style) = match cell.state {
        State::Thunk => ("thunk", "dashed"),
        State::Running => ("running", "bold"),
        State::Value => ("value", "solid"),
    };
    let borders = if cell.shared { 2 } else { 1 };
    let (name, contents) = (escape(&cell.name), escape(&cell.contents));
    format!("label=\"{name} ({state})\\n{contents}\", style={style}, peripheries={borders}")
}

/// Text for inside a quoted label, where Graphviz would otherwise read backslashes and HTML entities.
fn escape(text: &str) -> String {
    let mut characters = text.trim().chars();
    let mut short: String = characters.by_ref().take(MAX_LABEL_CHARS).collect();
    short.extend(characters.next().map(|_| '…'));
    short.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
