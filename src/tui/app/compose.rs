//! Lays out the screen from the state, reading from the run only what will be visible.

use ratatui::layout::Rect;

use super::App;
use super::files::IN_MEMORY;
use super::moves::Job;
use crate::history::Level;
use crate::tui::drawing::boxes;
use crate::tui::drawing::panel::{Panel, Room};
use crate::tui::drawing::screen::{Occupant, Placed, Screen, inside};
use crate::tui::drawing::theme::Tone;
use crate::tui::pages::Kind;
use crate::tui::panes::timeline::{self, Scale};
use crate::tui::panes::{NextHint, Pane, Spotlight, TracePane, rule};

impl App {
    /// Brings the screen up to date. It is called once for all the keys that were waiting.
    pub fn prepare(&mut self) {
        let (width, height) = (self.size.width, self.size.height);
        if width < boxes::SMALLEST.width || height < boxes::SMALLEST.height {
            self.screen = self.too_small();
            return;
        }
        // Measuring walks the whole heap, which is not worth doing in passing.
        let at_rest = self.evaluations.last_mut().filter(|_| !matches!(self.job, Some(Job::Travel(_))));
        for run in at_rest.into_iter().flat_map(|evaluation| evaluation.runs_mut()) {
            run.history.measure_cursor();
        }
        if !self.available_panes().contains(&self.focus) {
            self.focus = Pane::Trace;
        }
        let mut screen = Screen::default();
        let body = self.body();
        if self.shows_editor() {
            screen.boxes.push(self.editor_box(body));
        } else if self.shows_panes() {
            screen.boxes = self.pane_boxes(body);
        } else {
            self.put_page(body, &mut screen);
        }
        // The trace looks one step ahead, and may have found the end that the status line gives.
        self.explain_failure();
        self.put_bars(&mut screen);
        self.screen = screen;
    }

    /// The panes of a run, in the order that Tab takes them.
    pub(super) fn available_panes(&self) -> Vec<Pane> {
        let runs = self.evaluations.last().map_or(&[][..], |evaluation| evaluation.runs());
        let is_alone = runs.len() == 1;
        let panes = [
            (Pane::Trace, true),
            (Pane::Source, is_alone),
            (Pane::Stack, is_alone),
            (Pane::Heap, is_alone),
            (Pane::Rule, is_alone && self.preferences.level == Level::Rules),
            (Pane::Output, self.focus == Pane::Output || runs.iter().any(|run| !run.history.output().is_empty())),
            (Pane::Timeline, !is_alone || self.has_timeline()),
        ];
        panes.into_iter().filter_map(|(pane, is_there)| is_there.then_some(pane)).collect()
    }

    pub(super) fn has_timeline(&self) -> bool {
        self.shows_timeline.unwrap_or(self.size.height >= boxes::TALL)
    }

    fn too_small(&self) -> Screen {
        let (needed, size) = (boxes::SMALLEST, self.size);
        let words = format!("Terminal too small: {}x{} is needed. q quits.", needed.width, needed.height);
        let rows = self.theme.text(Tone::Strong, words).wrap(size.width.into(), 0);
        Screen { rows: (0..size.height).zip(rows).collect(), ..Screen::default() }
    }

    fn room(&self, area: Rect, has_focus: bool) -> Room {
        let area = inside(area);
        Room { theme: self.theme, width: area.width.into(), height: area.height.into(), has_focus }
    }

    fn editor_box(&self, area: Rect) -> Placed {
        let mut panel = Panel::new("Edit");
        if let Some(editor) = &self.loaded.editor {
            let states = [(editor.is_modified(), " · modified"), (editor.is_in_memory(), &format!(" · {IN_MEMORY}"))];
            let states: String = states.iter().filter_map(|(holds, words)| holds.then_some(*words)).collect();
            panel.detail = format!("{}{states}", self.loaded.name().unwrap_or_default());
            let (line, column) = editor.cursor();
            panel.footer = Some(self.theme.text(Tone::Faint, format!("line {line}, column {column}")));
        }
        Placed { occupant: Occupant::Editor, area, panel, has_focus: true }
    }

    fn put_page(&mut self, body: Rect, screen: &mut Screen) {
        let Some(page) = self.page() else { return };
        let kind = page.kind;
        let rows = page.height(self.room(body, true), body.height.into()).min(body.height.into()) as u16;
        let [area, beside] = match kind {
            Kind::Whole | Kind::Plain => [body, Rect::ZERO],
            Kind::WithSource => boxes::page_and_companion(body, rows, body.height / 3),
            Kind::WithNote => boxes::page_and_companion(body, rows, 4),
        };
        let (mut room, side_room) = (self.room(area, true), self.room(beside, false));
        if kind == Kind::Plain {
            (room.width, room.height) = (body.width.into(), body.height.into());
        }
        let Some(page) = self.page_mut() else { return };
        let panel = page.panel(room);
        let companion = match kind {
            Kind::Plain => return screen.rows.extend((body.y..).zip(panel.rows.into_iter().map(|row| row.text))),
            Kind::Whole => None,
            Kind::WithNote => Some(page.note(side_room)),
            Kind::WithSource => {
                let light = page.calls.as_ref().map(|calls| calls.spotlight()).unwrap_or_default();
                Some(self.preview.panel(&light, self.loaded.home(""), &self.loaded, side_room))
            }
        };
        screen.boxes.push(Placed { occupant: Occupant::Page, area, panel, has_focus: true });
        let place = |panel| Placed { occupant: Occupant::Companion, area: beside, panel, has_focus: false };
        screen.boxes.extend(companion.map(place));
    }

    fn pane_boxes(&mut self, body: Rect) -> Vec<Placed> {
        let Some(evaluation) = self.evaluations.last() else { return Vec::new() };
        let (active, available) = (evaluation.active(), self.available_panes());
        let of_run = |index: usize, places: Vec<(Pane, Rect)>| places.into_iter().map(move |place| (index, place));
        let places: Vec<_> = if self.is_zoomed || boxes::is_crowded(body) {
            vec![(active, (self.focus, body))]
        } else if evaluation.is_pair() {
            let halves = boxes::columns(body, 2).into_iter().enumerate();
            halves.flat_map(|(index, half)| of_run(index, boxes::half(half, &available))).collect()
        } else {
            of_run(0, boxes::panes(body, &available, evaluation.run().history.output())).collect()
        };
        let place = |(index, (pane, area)): (usize, (Pane, Rect))| {
            let has_focus = index == active && pane == self.focus;
            let panel = self.pane_panel(index, pane, self.room(area, has_focus));
            Placed { occupant: Occupant::Pane(index, pane), area, panel, has_focus }
        };
        places.into_iter().map(place).collect()
    }

    fn pane_panel(&mut self, index: usize, pane: Pane, room: Room) -> Panel {
        // Going back for earlier steps would disturb a move that is under way, and the other panes would slow it down.
        if let (Some(Job::Travel(_)), Pane::Trace, Some(evaluation)) = (&self.job, pane, self.evaluations.last()) {
            let panel = TracePane::in_passing(&evaluation.runs()[index].history, &self.preferences.settings, room);
            return Panel { detail: evaluation.label(index), ..panel };
        }
        if let (Some(Job::Travel(_)), Pane::Source | Pane::Stack | Pane::Heap | Pane::Rule) = (&self.job, pane) {
            let mut panel = Panel::new(pane.title());
            panel.extend(room.aside("Shown when the run stops."));
            return panel;
        }
        if self.has_job() && !matches!(pane, Pane::Output | Pane::Timeline) {
            let last = self.screen.boxes.iter().find(|placed| placed.occupant == Occupant::Pane(index, pane));
            return last.map_or(Panel::new(pane.title()), |placed| placed.panel.clone().faded());
        }
        let hint = if self.practice.is_some() { NextHint::Hidden } else { NextHint::Shown };
        // A side evaluation has no expression of its own.
        let main_run = self.evaluations.first().filter(|_| pane == Pane::Source).map(|evaluation| evaluation.run());
        let home = main_run.and_then(|run| self.loaded.home(&run.subject.expression));
        let Some(evaluation) = self.evaluations.last_mut() else { return Panel::new(pane.title()) };
        let scale = Scale::of(evaluation.runs().iter().map(|run| &run.history));
        let (label, settings) = (evaluation.label(index), &self.preferences.settings);
        let run = &mut evaluation.runs_mut()[index];
        let mut panel = match pane {
            Pane::Trace => run.panes.trace.panel(&mut run.history, &self.preferences, hint, room),
            Pane::Source => run.panes.source.panel(&Spotlight::of(&run.history, settings), home, &self.loaded, room),
            Pane::Stack => run.panes.stack.panel(&mut run.history, settings, room),
            Pane::Heap => run.panes.heap.panel(&mut run.history, settings, room),
            Pane::Rule => rule::panel(&run.history, room),
            Pane::Output => run.panes.output.panel(run.history.output(), room),
            Pane::Timeline => timeline::panel(&run.history, scale, room),
        };
        if pane == Pane::Trace {
            panel.detail = label;
        }
        panel
    }
}
