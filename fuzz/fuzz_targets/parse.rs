//! Bytes to the surface tree or to rendered errors. It needs no library, so it tries many more inputs than `translate`.
#![no_main]

use lazystep::source::{self, Colour, Origin, Sources};
use lazystep::syntax;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| source::with_deep_stack(|| {
    let text = source::decode(bytes).text;
    syntax::highlight_literate(&text);
    let mut sources = Sources::default();
    let file = sources.add("input.hs", Origin::User, text);
    let errors = syntax::parse_module(&sources, file).errors;
    for error in errors.into_iter().chain(syntax::parse_expression(&sources, file).err()) {
        let shown = source::render(&error, &sources, Colour::Off);
        assert!(shown.contains("input.hs:") && !shown.contains(|c: char| c.is_control() && c != '\n'));
    }
}));
