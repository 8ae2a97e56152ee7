//! Cargo notices a change to an embedded file by itself, but not a new file in an embedded folder.

fn main() {
    println!("cargo::rerun-if-changed=prelude");
    println!("cargo::rerun-if-changed=docs/examples");
}
