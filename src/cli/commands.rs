//! `run`, `check`, `type` and `core`.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use super::arguments::Subject;
use super::{Cli, Outcome};
use crate::source;

/// Checks every file, and ends with the highest of their exit codes.
pub fn check(cli: &Cli<'_>, files: &[PathBuf]) -> Outcome {
    files.iter().filter_map(|file| check_one(cli, file).err()).max().map_or(Ok(()), Err)
}

pub fn type_of(cli: &Cli<'_>, subject: &Subject) -> Outcome {
    let program = cli.load(subject.file.as_deref())?;
    let found = cli.accept(program.type_of(&subject.expression))?;
    cli.console.show(&format!("{found}\n"));
    Ok(())
}

pub fn core(cli: &Cli<'_>, file: &Path) -> Outcome {
    cli.console.show(&cli.accept(cli.load(Some(file))?.core())?);
    Ok(())
}

fn check_one(cli: &Cli<'_>, file: &Path) -> Outcome {
    let program = cli.load(Some(file))?;
    cli.console.report(&program.remarks(), &program.sources());
    if io::stdout().is_terminal() {
        cli.console.show(&format!("{}: no errors\n", source::visible(&file.to_string_lossy())));
    }
    Ok(())
}
