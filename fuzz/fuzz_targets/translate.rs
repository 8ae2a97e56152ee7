//! Bytes to λPMC or to rendered errors: the file, and then each of its `-- >>>` expressions.
#![no_main]

use lazystep::program::{NoFiles, Program, Purpose, Rejection};
use lazystep::source::{self, Colour};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| source::with_deep_stack(|| {
    if let Err(Rejection { sources, diagnostics }) = translate(bytes) {
        assert!(!diagnostics.is_empty());
        for diagnostic in &diagnostics {
            source::render(diagnostic, &sources, Colour::Off);
        }
    }
}));

fn translate(bytes: &[u8]) -> Result<(), Rejection> {
    let program = Program::load("input.hs".as_ref(), bytes, &NoFiles)?;
    program.core()?;
    for example in program.examples() {
        program.link(&example.expression, Purpose::Step)?;
    }
    Ok(())
}
