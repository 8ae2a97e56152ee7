//! The integration tests, in one binary because linking is slow.

mod editor;
mod rejections;
mod semantics;
mod support;
mod syntax;
mod verify;
