//! The Heap pane: the reachable cells by age, or one cell opened with the cells that it refers to.

use super::Pane;
use crate::history::History;
use crate::machine::CellId;
use crate::tui::action::Select;
use crate::tui::panel::{Panel, Room, Scroller};
use crate::tui::text::{Text, counted};
use crate::tui::theme::Tone;
use crate::view::{self, Change, HeapRow, Settings, State};

/// How many cells are read beyond those scrolled past.
const LOOKAHEAD: usize = 100;
const NAME_COLUMNS: usize = 12;

#[derive(Default)]
pub struct HeapPane {
    /// The cells opened, each from the one before.
    path: Vec<CellId>,
    cells: Vec<HeapRow>,
    scroller: Scroller,
    /// The selection and the first row are held by cell, so that they stay put as other cells come and go.
    selected: Option<CellId>,
    top: Option<CellId>,
    /// A cell whose life is being followed through time. It keeps its row at steps when it is not in the heap.
    tracked: Option<HeapRow>,
    is_tracked_absent: bool,
}

impl HeapPane {
    pub fn select(&mut self, select: Select) {
        self.pick(self.scroller.moved(self.scroller.selected, select));
    }

    /// Selects a row, and gives the one that was selected.
    pub fn pick(&mut self, index: usize) -> usize {
        let index = index.min(self.cells.len().saturating_sub(1));
        self.selected = self.cells.get(index).map(|cell| cell.id);
        std::mem::replace(&mut self.scroller.selected, index)
    }

    pub fn selected(&self) -> Option<&HeapRow> {
        self.cells.get(self.scroller.selected)
    }

    pub fn open(&mut self) {
        if let Some(id) = self.selected().map(|cell| cell.id).filter(|id| self.path.last() != Some(id)) {
            self.path.push(id);
            self.selected = None;
        }
    }

    /// Keeps the selected cell selected, whatever step the cursor goes to.
    pub fn track(&mut self) -> Option<&HeapRow> {
        self.tracked = self.selected().cloned();
        self.selected = self.tracked.as_ref().map(|cell| cell.id);
        self.path.clear();
        self.tracked.as_ref()
    }

    pub fn show(&mut self, id: CellId) {
        if !self.cells.iter().any(|cell| cell.id == id) {
            self.path = vec![id];
        }
        self.selected = Some(id);
    }

    /// Goes back along the last reference followed. False if there is none.
    pub fn back(&mut self) -> bool {
        let left = self.path.pop();
        self.selected = left.or(self.selected);
        left.is_some()
    }

    pub fn panel(&mut self, history: &History, settings: &Settings, room: Room) -> Panel {
        let mut panel = Panel::new(Pane::Heap.title());
        let limit = self.scroller.selected + room.height + LOOKAHEAD;
        self.read(history, settings, limit);
        if self.cells.is_empty() {
            panel.extend(room.aside("No cells are in use."));
            return panel;
        }
        let (selected, is_open) = (self.scroller.selected, !self.path.is_empty());
        let names = self.cells.iter().map(|cell| room.theme.text(Tone::Plain, &cell.name).width());
        let column = names.max().unwrap_or(0).min(NAME_COLUMNS);
        let rows = |index: usize| {
            let is_whole = (index == selected && room.has_focus) || (is_open && index == 0);
            let limit = if is_whole { (room.height / 2).max(1) } else { 1 };
            let cell = &self.cells[index];
            let text = match self.is_tracked_absent && index == selected {
                true => room.theme.text(Tone::Faint, format!(" {}  not in the heap now", cell.name)),
                false => cell_text(cell, column, room),
            };
            let rows = if limit == 1 { vec![text.clip(room.width)] } else { text.wrap_within(room.width, 4, limit) };
            let mut rows = room.select(rows, index == selected);
            if is_open && index == 0 {
                rows.extend(room.aside(if self.cells.len() > 1 { "refers to:" } else { "refers to no other cell" }));
            }
            rows
        };
        if room.has_focus {
            self.scroller.fill(&mut panel, self.cells.len(), room.height, &rows);
        } else {
            if let Some(changed) = self.cells.iter().rposition(|cell| cell.change != Change::None) {
                self.scroller.reveal(changed, room.height, &rows);
            }
            self.scroller.fill_from_top(&mut panel, self.cells.len(), room.height, &rows);
        }
        if !is_open {
            // A list that has not been scrolled stays at its start.
            self.top = self.cells.get(self.scroller.top).filter(|_| self.scroller.top > 0).map(|cell| cell.id);
        }
        panel.detail = self.detail(history, settings, limit);
        panel.footer = Some(self.legend(room));
        panel
    }

    fn read(&mut self, history: &History, settings: &Settings, limit: usize) {
        self.is_tracked_absent = false;
        let cell = |id: &CellId| view::cell(history, settings, *id);
        while let Some(last) = self.path.last() {
            let Some(opened) = cell(last) else {
                self.path.pop();
                continue;
            };
            let references: Vec<HeapRow> = opened.references.iter().take(limit).filter_map(cell).collect();
            self.cells = std::iter::once(opened).chain(references).collect();
            let kept = self.cells.iter().position(|cell| Some(cell.id) == self.selected);
            self.scroller.selected = kept.unwrap_or(usize::from(self.cells.len() > 1));
            self.scroller.top = 0;
            return;
        }
        self.cells = view::heap(history, settings, limit);
        self.tracked.take_if(|tracked| Some(tracked.id) != self.selected);
        if let Some(tracked) = &self.tracked
            && let Err(index) = self.cells.binary_search_by_key(&tracked.id, |cell| cell.id)
        {
            let present = cell(&tracked.id);
            self.is_tracked_absent = present.is_none();
            self.cells.insert(index, present.unwrap_or_else(|| tracked.clone()));
        }
        let last = self.cells.len().saturating_sub(1);
        let index = |id: Option<CellId>| id.map_or(0, |id| self.cells.partition_point(|cell| cell.id < id).min(last));
        (self.scroller.selected, self.scroller.top) = (index(self.selected.or(self.top)), index(self.top));
    }

    fn detail(&self, history: &History, settings: &Settings, limit: usize) -> String {
        if self.path.is_empty() {
            let count = self.cells.len() - usize::from(self.is_tracked_absent);
            return if count >= limit { format!("{count}+ cells") } else { counted(count, "cell") };
        }
        let recent = &self.path[self.path.len().saturating_sub(3)..];
        let names = recent.iter().filter_map(|id| view::cell(history, settings, *id));
        names.map(|cell| cell.name).collect::<Vec<_>>().join(" › ")
    }

    fn legend(&self, room: Room) -> Text {
        let theme = room.theme;
        if room.has_focus && !self.path.is_empty() {
            let follow = theme.text(Tone::Accent, "Enter").then(Tone::Plain, " follow  ");
            return follow.then(Tone::Accent, "Esc").then(Tone::Plain, " back");
        }
        theme.text(Tone::Faint, "+new *updated &shared")
    }
}

fn cell_text(cell: &HeapRow, column: usize, room: Room) -> Text {
    let (sign, tone) = match cell.change {
        Change::None => (" ", Tone::Plain),
        Change::New => ("+", Tone::Fresh),
        Change::Updated => ("*", Tone::Fresh),
    };
    let (state, state_tone) = match cell.state {
        State::Thunk => ("thunk", Tone::Remark),
        State::Running => ("running", Tone::Warning),
        State::Value => ("value", Tone::Faint),
    };
    // In a narrow pane, `running` sticks out rather than widen every row.
    let state_columns = if room.width < 40 { 0 } else { 11 };
    let name = room.theme.text(tone, sign).then(tone, &cell.name).clip(column + 1);
    let name = name.then(Tone::Warning, if cell.shared { "&" } else { "" }).pad(column + 3);
    name.then(state_tone, state).then(Tone::Plain, " ").pad(column + state_columns).then(tone, &cell.contents)
}
