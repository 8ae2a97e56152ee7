//! What a student reads for each beginner's mistake in `tests/cases/reject`.

use std::path::Path;

use lazystep::program::{NoFiles, Program};
use lazystep::source::{Colour, render, with_deep_stack};

#[test]
fn each_mistake_has_its_message() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/reject");
    for entry in std::fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        let text = std::fs::read_to_string(entry.path()).unwrap();
        let message: String = with_deep_stack(|| {
            let rejection = Program::load(name.as_ref(), text.as_bytes(), &NoFiles).err().expect(&name);
            rejection.diagnostics.iter().map(|error| render(error, &rejection.sources, Colour::Off)).collect()
        });
        insta::with_settings!({ snapshot_path => "snapshots/reject", prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(name.trim_end_matches(".hs"), format!("{text}\n{message}"));
        });
    }
}
