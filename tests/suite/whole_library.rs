//! Loading checks only what a program uses of the library, so this checks the rest.

use lazystep::program::Program;
use lazystep::resolve::library_modules;
use lazystep::source::{Colour, render, with_deep_stack};

#[test]
fn every_library_module_checks_and_translates() {
    let report: String = with_deep_stack(|| {
        let program = Program::empty();
        let rejections = library_modules().into_iter().filter_map(|name| program.check_library_module(&name).err());
        let errors = rejections.flat_map(|rejection| rejection.diagnostics);
        errors.map(|error| render(&error, &program.sources(), Colour::Off)).collect()
    });
    assert!(report.is_empty(), "{report}");
}
