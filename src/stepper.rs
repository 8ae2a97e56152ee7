//! The public API: load a program, move through the steps of an expression, and read them.

use std::fmt;
use std::path::Path;

use crate::history::{History, Move};
use crate::machine::{Options, Void};
use crate::program::{NoFiles, Program, Purpose, Rejection};
use crate::source::{Colour, render};
use crate::view::{self, Settings};

/// The evaluation of one expression, with a cursor that can go to any step.
///
/// The program has no input and no files. Deeply nested programs need a large stack: see [`crate::with_deep_stack`].
///
/// ```
/// let mut stepper = lazystep::Stepper::load("double.hs", b"double x = x + x", "double (1 + 2)")?;
/// assert!(stepper.forward());
/// assert_eq!(stepper.view().expression, "let x = 1 + 2 in x + x");
/// assert_eq!(stepper.seek(u64::MAX), 3);
/// assert_eq!(stepper.view().justification.as_deref(), Some("3 + 3 = 6"));
/// assert!(stepper.back());
/// assert_eq!(stepper.view().expression, "3 + 3");
/// # Ok::<(), lazystep::Rejected>(())
/// ```
pub struct Stepper {
    history: History,
}

/// One step of a trace.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct View {
    /// Step 0 is the expression as it was given.
    pub step: u64,
    pub justification: Option<String>,
    /// The part above the innermost matching that waits for a value.
    pub expression: String,
    /// How many matchings wait.
    pub depth: usize,
    /// All that the program has printed so far.
    pub output: String,
    /// At the last step of a run that failed, the message.
    pub failure: Option<String>,
}

/// The messages for a program or an expression that is not valid.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rejected(String);

impl Stepper {
    /// The name appears in messages, and its ending tells a literate file.
    pub fn load(name: &str, source: &[u8], expression: &str) -> Result<Stepper, Rejected> {
        let program = Program::load(Path::new(name), source, &NoFiles).map_err(rejected)?;
        let linked = program.link(expression, Purpose::Step).map_err(rejected)?;
        Ok(Stepper { history: view::history(&linked, Options::default(), Box::new(Void)) })
    }

    /// Goes to a step, or to the last if there are fewer, and returns the number reached.
    pub fn seek(&mut self, step: u64) -> u64 {
        self.history.go(Move::Goto(step));
        self.history.step()
    }

    /// Says whether there was a next step.
    pub fn forward(&mut self) -> bool {
        let step = self.history.step();
        self.seek(step + 1) != step
    }

    /// Says whether there was a previous step.
    pub fn back(&mut self) -> bool {
        let step = self.history.step();
        self.seek(step.saturating_sub(1)) != step
    }

    pub fn view(&self) -> View {
        let step = view::step(&self.history, &Settings::default());
        View {
            step: step.number,
            expression: step.text(),
            depth: step.depth,
            justification: step.justification,
            output: self.history.output().to_owned(),
            failure: self.history.report().map(|report| render(report, self.history.sources(), Colour::Off)),
        }
    }
}

fn rejected(Rejection { sources, diagnostics }: Rejection) -> Rejected {
    Rejected(diagnostics.iter().map(|diagnostic| render(diagnostic, &sources, Colour::Off)).collect())
}

impl fmt::Display for Rejected {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Rejected {}
