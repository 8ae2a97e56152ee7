//! Every call of a function, with its arguments and result as far as they were ever evaluated.

use super::readback::Request;
use super::term::Term;
use super::{Lists, Settings};
use crate::history::{CallLog, History, Level, Moment, Progress};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CallRow {
    pub moment: Moment,
    pub step: u64,
    /// `f arguments = result`.
    pub text: String,
}

pub struct Calls {
    log: CallLog,
    level: Level,
}

impl Calls {
    /// The most calls that are listed.
    pub const MOST: usize = CallLog::MOST;

    pub fn new(history: &History, name: &str) -> Self {
        Calls { log: CallLog::new(history, name), level: history.level() }
    }

    pub fn work(&mut self, history: &mut History) -> Progress {
        self.log.work(history)
    }

    pub fn rows(&self) -> Vec<CallRow> {
        let machine = self.log.machine();
        let request = Request {
            from: machine.stack_depth(),
            ..Request::new(machine, &Settings { depth: 10, lists: Lists::Literals, ..Settings::default() })
        };
        let row = |call: &crate::history::Call| {
            let asked = request.text(|reader| {
                let arguments = reader.cells(&call.arguments);
                reader.apply(Term::name(self.log.name()), arguments)
            });
            let answer = call
                .result
                .map_or_else(|| "(no result)".to_owned(), |result| request.text(|reader| reader.cell(result)));
            let step = if self.level == Level::Rules { call.moment.transitions() } else { call.step };
            CallRow { moment: call.moment, step, text: format!("{asked} = {answer}") }
        };
        self.log.calls().iter().map(row).collect()
    }
}
