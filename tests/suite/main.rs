//! The integration tests, in one binary because linking is slow.

mod cases;
mod editor;
mod history;
mod lines;
mod machine;
mod rejections;
mod scope;
mod screen;
mod semantics;
mod support;
mod syntax;
mod types;
mod verify;
mod whole_library;
