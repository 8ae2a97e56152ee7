//! The Trace pane: the steps up to the cursor, the newest at the bottom.

use std::borrow::Cow;
use std::cell::OnceCell;

use ratatui::style::Style;

use super::Pane;
use crate::history::{History, Level, Moment, Move};
use crate::machine::Ending;
use crate::source::{Diagnostic, Sources};
use crate::syntax::TokenClass;
use crate::tui::drawing::panel::{More, Panel, Room, Row, Scroller};
use crate::tui::drawing::text::{Text, counted};
use crate::tui::drawing::theme::{Theme, Tone};
use crate::tui::input::actions::{Key, Select};
use crate::tui::state::evaluation::Preferences;
use crate::view::{self, Mark, Piece, Role, Settings, Step};

const JUSTIFICATION_ROWS: usize = 3;
/// How many earlier steps are read at a time while scrolling.
const BATCH: usize = 32;
/// How far around the redex a line is kept, from the widest that is tried to the narrowest.
const RADII: [usize; 8] = [48, 24, 12, 8, 5, 3, 2, 1];
/// A calculation has no stack to find its redex by, so it is read this deep before it is folded.
const CALCULATION_DEPTH: usize = 1200;
/// A folded line that ends like this still nests too deep to read.
const TOO_MANY_BRACKETS: &str = ")))))";
const PASSING_DEPTH: usize = 16;

/// Steps are counted back from the cursor, which is 0.
#[derive(Default)]
pub struct TracePane {
    steps: Vec<Step>,
    has_first: bool,
    scroller: Scroller,
    /// The first row on show of a selected step that is taller than the pane, and the last that can be first.
    within: Option<(usize, usize)>,
    height: usize,
}

/// Whether the part to be reduced next is underlined. Practice keeps it a secret.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NextHint {
    Shown,
    Hidden,
}

impl TracePane {
    pub fn select(&mut self, select: Select) {
        let page = self.height.saturating_sub(1).max(1);
        match (select, &mut self.within) {
            (Select::Up, Some((first, _))) if *first > 0 => *first -= 1,
            (Select::PageUp, Some((first, _))) if *first > 0 => *first = first.saturating_sub(page),
            (Select::Down, Some((first, last))) if *first < *last => *first += 1,
            (Select::PageDown, Some((first, last))) if *first < *last => *first = (*first + page).min(*last),
            _ => _ = self.pick(self.scroller.moved(self.scroller.selected, upside_down(select))),
        }
    }

    /// Selects a step, and gives the one that was selected.
    pub fn pick(&mut self, back: usize) -> usize {
        let back = if self.has_first { back.min(self.steps.len().saturating_sub(1)) } else { back };
        if back != self.scroller.selected {
            self.within = None;
        }
        std::mem::replace(&mut self.scroller.selected, back)
    }

    fn selected(&self) -> usize {
        self.scroller.selected
    }

    /// The selected step, unless it is the cursor's.
    pub fn earlier_step(&self) -> Option<Moment> {
        self.steps.get(self.selected()).filter(|_| self.selected() > 0).map(|step| step.moment)
    }

    pub fn panel(&mut self, history: &mut History, preferences: &Preferences, hint: NextHint, room: Room) -> Panel {
        self.height = room.height;
        let mut settings = preferences.settings;
        if preferences.fits_depth && history.level() == Level::Calculation {
            settings.depth = CALCULATION_DEPTH;
        }
        self.read(history, &settings, self.selected().max(self.scroller.top) + room.height / 2 + 2);
        let selected = self.selected().min(self.steps.len().saturating_sub(1));
        self.scroller.selected = selected;
        let gutter = history.step().to_string().len() + 1;
        let fitted_steps: Vec<OnceCell<Cow<Step>>> = self.steps.iter().map(|_| OnceCell::new()).collect();
        let shown = |back: usize| {
            // The result is worth scrolling through.
            let folds = preferences.fits_depth && (back > 0 || history.ending() != Some(&Ending::Finished));
            fitted_steps[back].get_or_init(|| fitted(&self.steps[back], folds, gutter, room))
        };
        let rows = |back: usize| {
            let step = shown(back);
            if back > 0 {
                return room.select(step_rows(step, None, gutter, room).0, back == selected);
            }
            let mut rows = step_rows(step, Some(hint), gutter, room).0;
            rows.extend(closing_rows(history, hint, room));
            rows
        };
        let mut panel = Panel::new(Pane::Trace.title());
        if self.steps.is_empty() {
            return panel;
        }
        let step = shown(selected);
        let is_folded = matches!(step, Cow::Owned(_));
        let chosen = rows(selected);
        if chosen.len() > room.height {
            let last = chosen.len() - room.height;
            let start = || match history.ending() {
                Some(Ending::Finished) | None => step_rows(step, Some(hint), gutter, room).1,
                Some(_) => last,
            };
            let first = self.within.map_or_else(start, |(first, _)| first).min(last);
            self.within = Some((first, last));
            let shown = chosen.into_iter().skip(first).take(room.height);
            panel.rows = shown.map(|text| Row { text, item: Some(selected) }).collect();
            panel.more = More { above: first > 0 || step.number > 0, below: first < last || selected > 0 };
        } else {
            self.within = None;
            let from_the_bottom = |back| rows(back).into_iter().rev().collect();
            self.scroller.fill(&mut panel, self.steps.len(), room.height, &from_the_bottom);
            panel.rows.reverse();
            panel.more = More { above: panel.more.below, below: panel.more.above };
        }
        panel.footer = Some(self.legend(hint, is_folded, history, room.theme));
        panel
    }

    /// The one line that a run is passing through.
    pub fn in_passing(history: &History, settings: &Settings, room: Room) -> Panel {
        let step = view::step(history, &Settings { depth: settings.depth.min(PASSING_DEPTH), ..*settings });
        let mut panel = Panel::new(Pane::Trace.title());
        panel.extend(room.theme.text(Tone::Plain, format!("= {}", step.text())).wrap_within(
            room.width,
            2,
            room.height,
        ));
        panel
    }

    fn legend(&self, hint: NextHint, is_folded: bool, history: &History, theme: Theme) -> Text {
        let rewritten = theme.text(Tone::Fresh, "just rewritten");
        match hint {
            _ if self.selected() > 0 => theme.text(Tone::Accent, "Enter").then(Tone::Plain, " goes back to this line"),
            _ if history.calculated().is_some_and(|it| !it.step.hidden.is_empty()) => {
                theme.text(Tone::Accent, "Enter").then(Tone::Plain, " opens the calls inside this step")
            }
            _ if is_folded => theme.text(Tone::Accent, "+").then(Tone::Plain, " shows what is cut"),
            NextHint::Hidden => rewritten,
            NextHint::Shown => rewritten.then(Tone::Faint, " · ").then(Tone::Next, "next"),
        }
    }

    /// Reads earlier steps until there are `count`.
    fn read(&mut self, history: &mut History, settings: &Settings, count: usize) {
        if self.has_first || self.steps.len() >= count {
            return;
        }
        let Some(oldest) = self.steps.last() else {
            self.steps = view::recent_steps(history, settings, count).into_iter().rev().collect();
            self.has_first = self.steps.len() < count;
            return;
        };
        let (cursor, wanted) = (history.moment(), (count - self.steps.len()).max(BATCH) + 1);
        history.go(Move::To(oldest.moment));
        let earlier = view::recent_steps(history, settings, wanted);
        history.go(Move::To(cursor));
        self.has_first = earlier.len() < wanted;
        self.steps.extend(earlier.into_iter().rev().skip(1));
    }
}

/// A step that is taller than the pane, with the parts far from its redex folded.
fn fitted(step: &Step, folds: bool, gutter: usize, room: Room) -> Cow<'_, Step> {
    let fits = |step: &Step| {
        step.is_within(room.width * room.height) && step_rows(step, None, gutter, room).0.len() <= room.height
    };
    if !folds || fits(step) {
        return Cow::Borrowed(step);
    }
    let mut folded = step.folded(RADII[0]);
    for radius in &RADII[1..] {
        if folded.is_within(room.width * room.height) && !folded.text().contains(TOO_MANY_BRACKETS) && fits(&folded) {
            break;
        }
        folded = step.folded(*radius);
    }
    Cow::Owned(folded)
}

fn upside_down(select: Select) -> Select {
    match select {
        Select::Up => Select::Down,
        Select::Down => Select::Up,
        Select::PageUp | Select::Top => Select::PageDown,
        Select::PageDown => Select::PageUp,
        Select::Bottom => Select::Top,
    }
}

/// The rows of a step, and the row to start from if they do not all fit. Only the cursor's step has marks.
fn step_rows(step: &Step, marks: Option<NextHint>, gutter: usize, room: Room) -> (Vec<Text>, usize) {
    let theme = room.theme;
    let mut rows = Vec::new();
    if let Some(reason) = reason(step) {
        let number = theme.text(Tone::Faint, format!("{:>1$} ", step.number, gutter - 1));
        let tone = if marks.is_some() { Tone::Accent } else { Tone::Remark };
        let close = |is_last: bool| if is_last { " }" } else { "" };
        let text = number.then(tone, format!("{{ {reason}{}", close(step.remarks.is_empty())));
        rows = text.wrap_within(room.width, gutter + 2, JUSTIFICATION_ROWS.min(room.height / 3).max(1));
        for (count, remark) in (1..).zip(&step.remarks) {
            let text = format!("{:1$}{remark}{2}", "", gutter + 4, close(count == step.remarks.len()));
            rows.extend(theme.text(tone, text).wrap_within(room.width, gutter + 6, (room.height / 6).clamp(1, 2)));
        }
    }
    let mut first_mark = None;
    for (index, pieces) in step.rows(Some(room.width.saturating_sub(gutter).max(1))).iter().enumerate() {
        let sign = if index == 0 && step.number > 0 { "= " } else { "" };
        let mut text = theme.text(Tone::Plain, format!("{sign:>gutter$}"));
        for piece in pieces {
            text.push(piece_style(piece, marks, theme), &piece.text);
        }
        if pieces.iter().any(|piece| piece.mark != Mark::None) {
            first_mark.get_or_insert(rows.len());
        }
        rows.extend(text.wrap(room.width, gutter + 2));
    }
    for aside in &step.asides {
        let mut text = theme.text(Tone::Faint, format!("{:1$}{2}", "", gutter + 2, aside.label));
        aside.rows(None).iter().flatten().for_each(|piece| text.push(piece_style(piece, marks, theme), &piece.text));
        rows.extend(text.wrap(room.width, gutter + 4));
    }
    let far_mark = first_mark.filter(|&row| row + 1 >= room.height);
    (rows, far_mark.map_or(0, |row| row.saturating_sub(room.height / 2)))
}

fn reason(step: &Step) -> Option<String> {
    match (step.rule, &step.justification) {
        (Some(rule), Some(justification)) if justification != rule => Some(format!("{rule}: {justification}")),
        (Some(rule), _) => Some(rule.to_owned()),
        (None, justification) => justification.clone(),
    }
}

fn piece_style(piece: &Piece, marks: Option<NextHint>, theme: Theme) -> Style {
    let mut style = match piece.role {
        Role::Dots | Role::Cut => theme.style(Tone::Faint),
        Role::Keyword | Role::Shared => theme.token(TokenClass::Keyword),
        Role::Plain | Role::Literal | Role::Constructor | Role::Operator => Style::new(),
    };
    if marks.is_some() && matches!(piece.mark, Mark::Rewritten | Mark::Both) {
        style = theme.style(Tone::Fresh);
    }
    if marks == Some(NextHint::Shown) && matches!(piece.mark, Mark::Next | Mark::Both) {
        style = style.patch(theme.style(Tone::Next));
    }
    style
}

/// What follows the cursor's step: how the run ended, or how to begin.
fn closing_rows(history: &History, hint: NextHint, room: Room) -> Vec<Text> {
    let theme = room.theme;
    if history.ending().is_none() {
        if history.step() > 0 || hint == NextHint::Hidden {
            return Vec::new();
        }
        let key = Key::Code(crossterm::event::KeyCode::Right).name(theme);
        return [vec![theme.blank()], room.aside(&format!("  Press {key} to reduce the underlined part."))].concat();
    }
    if let Some(diagnostic) = history.report() {
        return failure_rows(diagnostic, history.sources(), room);
    }
    let steps = counted(history.step(), "step");
    let summary = match history.ending() {
        Some(Ending::Exited(code)) => format!(" exited with code {code} after {steps}"),
        _ => format!(" finished in {steps}"),
    };
    theme.text(Tone::Fresh, "✓").then(Tone::Faint, summary).wrap(room.width, 2)
}

fn failure_rows(diagnostic: &Diagnostic, sources: &Sources, room: Room) -> Vec<Text> {
    let theme = room.theme;
    let title = diagnostic.title.lines().enumerate();
    let mut lines: Vec<Text> = title
        .map(|(index, line)| theme.text(Tone::Error, if index == 0 { "✗ " } else { "  " }).then(Tone::Error, line))
        .collect();
    if let Some(label) = diagnostic.labels.first() {
        let words = if label.text.is_empty() { String::new() } else { format!(": {}", label.text) };
        lines.push(theme.text(Tone::Faint, format!("  at {}", sources.place(label.span))).then(Tone::Plain, words));
    }
    let hints = diagnostic.hints.iter().flat_map(|hint| hint.lines());
    lines.extend(hints.map(|hint| theme.text(Tone::Plain, format!("  {hint}"))));
    lines.into_iter().flat_map(|line| line.wrap_within(room.width, 2, room.height.max(1))).collect()
}
