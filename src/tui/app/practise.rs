//! Practice: the student types each next line before seeing it.

use super::App;
use crate::history::Move;
use crate::tui::action::Travel;
use crate::tui::prompt::Purpose;
use crate::tui::session::Session;
use crate::tui::text::counted;
use crate::tui::theme::Tone;
use crate::view;

#[derive(Default)]
pub struct Score {
    right: u32,
    wrong: u32,
    shown: u32,
}

impl App {
    pub(super) fn practise(&mut self) {
        self.stop();
        match self.sessions.last() {
            None => self.nothing_to_step(),
            Some(session) if session.is_pair() => self.tell("Practice is for one run. v ends side by side."),
            Some(session) if session.run().start.is_none() => self.tell("Esc leaves the side evaluation first."),
            Some(session) if session.run().history.at_end() => self.tell("There is no next line. Home goes back."),
            Some(_) => {
                self.pages.clear();
                self.practice = Some(Score::default());
                self.tell("Type the next line. You may take several steps at once.");
                self.ask(Purpose::Answer, "");
            }
        }
    }

    pub(super) fn check_answer(&mut self, line: &str) {
        let (Some(run), Some(score)) = (self.sessions.last_mut().map(Session::run_mut), &mut self.practice) else {
            return;
        };
        let cursor = run.history.moment();
        run.history.go(Move::Next(1));
        if view::step(&run.history, &self.preferences.settings).text().replace(' ', "") == line.replace(' ', "") {
            score.right += 1;
            run.panes.follow();
            return self.continue_practice();
        }
        score.wrong += 1;
        run.history.go(Move::To(cursor));
        self.say(Tone::Error, "✗ That is not the next line.");
        self.ask(Purpose::Answer, line);
    }

    pub(super) fn reveal(&mut self) {
        self.practice.iter_mut().for_each(|score| score.shown += 1);
        self.dialog = None;
        self.message.clear();
        self.travel(Travel::Next, None);
    }

    /// Asks for the next line, if practice is under way and there is one.
    pub(super) fn continue_practice(&mut self) {
        match self.sessions.last() {
            _ if self.practice.is_none() => {}
            Some(session) if !session.run().history.at_end() => self.ask(Purpose::Answer, ""),
            _ => self.end_practice(),
        }
    }

    pub(super) fn end_practice(&mut self) {
        if let Some(Score { right, wrong, shown }) = self.practice.take() {
            let (right, wrong) = (counted(right, "line"), counted(wrong, "wrong answer"));
            self.say(Tone::Accent, format!("Practice is over: {right} right, {wrong}, {shown} shown."));
        }
    }
}
