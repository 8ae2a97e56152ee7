//! The Stack pane: what is waiting for the value being worked out, the innermost first.

use super::source::short_name;
use super::{Pane, Place};
use crate::history::History;
use crate::source::{Origin, Sources};
use crate::tui::action::Select;
use crate::tui::panel::{Panel, Room, Scroller};
use crate::tui::text::Text;
use crate::tui::theme::Tone;
use crate::view::{self, Settings, StackRow};

#[derive(Default)]
pub struct StackPane {
    scroller: Scroller,
}

impl StackPane {
    pub fn select(&mut self, select: Select) {
        self.scroller.select(select);
    }

    /// Selects a frame, and gives the one that was selected.
    pub fn pick(&mut self, index: usize) -> usize {
        std::mem::replace(&mut self.scroller.selected, index)
    }

    pub fn selected(&self, history: &History, settings: &Settings) -> Option<StackRow> {
        let index = self.scroller.selected;
        view::stack(history, settings, index..index.saturating_add(1)).pop()
    }

    pub fn panel(&mut self, history: &History, settings: &Settings, room: Room) -> Panel {
        let mut panel = Panel::new(Pane::Stack.title());
        let depth = history.machine().stack_depth();
        let selected = last_row_up_to(self.scroller.selected.min(depth), history, settings);
        let first = selected.saturating_sub(room.height);
        let frames = view::stack(history, settings, first..selected + room.height + 1);
        if frames.is_empty() {
            self.scroller = Scroller::default();
            panel.extend(room.aside("Nothing is waiting."));
            return panel;
        }
        let length = first + frames.len();
        self.scroller.selected = selected;
        let column = frames.iter().map(|frame| frame.kind.len()).max().unwrap_or(0) + 1;
        let rows = |index: usize| {
            let Some(frame) = index.checked_sub(first).and_then(|index| frames.get(index)) else { return Vec::new() };
            let limit = if index == selected { room.height.max(1) } else { 2 };
            room.select(frame_rows(frame, history.sources(), column, limit, room), index == selected)
        };
        self.scroller.fill(&mut panel, length, room.height, &rows);
        if panel.more.above || panel.more.below {
            panel.detail = format!("depth {depth}");
        }
        panel.footer = room.has_focus.then(|| room.theme.text(Tone::Accent, "Enter").then(Tone::Plain, " show it"));
        panel
    }
}

/// The view leaves some continuations out, so the number of rows is found by bisection.
fn last_row_up_to(limit: usize, history: &History, settings: &Settings) -> usize {
    let exists = |index: usize| !view::stack(history, settings, index..index + 1).is_empty();
    let (mut found, mut missing) = (0, limit + 1);
    let mut guess = limit;
    while guess > found {
        (found, missing) = if exists(guess) { (guess, missing) } else { (found, guess) };
        guess = found.midpoint(missing);
    }
    found
}

fn frame_rows(frame: &StackRow, sources: &Sources, column: usize, limit: usize, room: Room) -> Vec<Text> {
    let place = frame.place.map(|span| Place::of(span, sources)).and_then(|place| match place.file.origin {
        Origin::User => Some(format!(", line\u{a0}{}", place.line)),
        Origin::Library => Some(format!(", {}:{}", short_name(&place.file), place.line)),
        Origin::Expression => None,
    });
    let text = room.theme.text(Tone::Remark, frame.kind).pad(column).then(Tone::Plain, &frame.text);
    let indent = if room.width < 40 { 2 } else { column };
    text.then(Tone::Faint, place.unwrap_or_default()).wrap_within(room.width, indent, limit)
}
