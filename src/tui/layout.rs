//! Where the boxes go, from the smallest usable terminal to a very wide one.

use ratatui::layout::{Constraint, Layout, Rect, Size};

use super::panes::Pane;

pub const SMALLEST: Size = Size { width: 44, height: 12 };
/// With less room than this for the panes, only the one that has the keys is shown.
const CROWDED: Size = Size { width: 60, height: 12 };
/// Enough for a typical equation and its braces.
const TRACE_COLUMNS: u16 = 52;
/// From this width on, Trace and Source stand side by side.
const WIDE: u16 = 150;
/// From this height on, there is room for the timeline without asking.
pub const TALL: u16 = 40;

/// The four panes that are always there, and below them any others that are `available`.
pub fn panes(body: Rect, available: &[Pane]) -> Vec<(Pane, Rect)> {
    let extras = available.get(4..).unwrap_or_default();
    // Two charts and their axis need an odd number of rows.
    let strip = (body.height / 5).clamp(6, 12) | u16::from(extras.contains(&Pane::Timeline));
    let strips = (body.height.saturating_sub(14) / strip).max(1).min(extras.len() as u16);
    let [main, below] = Layout::vertical([Constraint::Fill(1), Constraint::Length(strip * strips)]).areas(body);
    let halves = Layout::vertical([4, 3].map(Constraint::Fill));
    let (trace, source, side) = if main.width >= WIDE {
        let [trace, source, side] = Layout::horizontal([8, 7, 6].map(Constraint::Fill)).areas(main);
        (trace, source, side)
    } else {
        let width = TRACE_COLUMNS.clamp(main.width * 3 / 5, main.width * 2 / 3);
        let [left, side] = Layout::horizontal([Constraint::Length(width), Constraint::Fill(1)]).areas(main);
        let [trace, source] = halves.areas(left);
        (trace, source, side)
    };
    let [stack, heap] = halves.areas(side);
    let mut placed = vec![(Pane::Trace, trace), (Pane::Source, source), (Pane::Stack, stack), (Pane::Heap, heap)];
    let rows: Vec<&[Pane]> = extras.chunks(extras.len().div_ceil(usize::from(strips).max(1)).max(1)).collect();
    for (row, area) in rows.iter().zip(Layout::vertical(vec![Constraint::Fill(1); rows.len()]).split(below).iter()) {
        placed.extend(row.iter().copied().zip(columns(*area, row.len())));
    }
    placed
}

/// One of two runs side by side: its trace above its output, if it has any, and its charts.
pub fn half(area: Rect, available: &[Pane]) -> Vec<(Pane, Rect)> {
    let chart = if area.height < 18 { 5 } else { ((area.height / 3) | 1).min(15) };
    let output = if available.contains(&Pane::Output) && area.height >= 18 { area.height / 4 } else { 0 };
    let heights = [Constraint::Fill(1), Constraint::Length(output), Constraint::Length(chart)];
    let areas: [Rect; 3] = Layout::vertical(heights).areas(area);
    [Pane::Trace, Pane::Output, Pane::Timeline].into_iter().zip(areas).filter(|(_, area)| !area.is_empty()).collect()
}

/// A page that would like `rows` rows, and a second box of at least `least` rows beside or below it.
pub fn page_and_companion(body: Rect, rows: u16, least: u16) -> [Rect; 2] {
    if body.width >= WIDE {
        return Layout::horizontal([1, 1].map(Constraint::Fill)).areas(body);
    }
    let height = rows.saturating_add(2).min(body.height.saturating_sub(least)).max(body.height.min(6));
    Layout::vertical([Constraint::Length(height), Constraint::Fill(1)]).areas(body)
}

pub fn columns(area: Rect, count: usize) -> Vec<Rect> {
    Layout::horizontal(vec![Constraint::Fill(1); count]).split(area).to_vec()
}

pub fn is_crowded(body: Rect) -> bool {
    body.width < CROWDED.width || body.height < CROWDED.height
}
