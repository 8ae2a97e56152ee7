//! The limits on source text, and the stack that makes them safe.

use super::{Diagnostic, FileId, Severity, Span};

pub const MAX_SOURCE_BYTES: usize = 4 << 20;

/// How deep brackets, blocks, lambdas and the like may nest.
pub const MAX_NESTING: usize = 1000;

/// How many operators and statements one top-level declaration may have. Each becomes a level of nesting later.
pub const MAX_LINKS: usize = 200_000;

/// Only the pages that are touched cost memory. The smaller sizes serve under a limit on address space.
const STACK_SIZES: [usize; 4] = [1 << 30, 256 << 20, 64 << 20, 16 << 20];

/// The refusal of a file of more than [`MAX_SOURCE_BYTES`].
pub fn too_large(file: FileId) -> Diagnostic {
    let title = format!("this file is larger than the limit of {} MB", MAX_SOURCE_BYTES >> 20);
    Diagnostic::new(Severity::Limit, title, Span { file, start: 0, end: 0 })
}

/// Runs `work` on a stack deep enough for every pass to recurse over any program within the limits.
pub fn with_deep_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    // Most of a limited address space must be left for the heap.
    let address_space = rustix::process::getrlimit(rustix::process::Resource::As).current.unwrap_or(u64::MAX);
    let mut work = Some(work);
    loop {
        for size in STACK_SIZES.into_iter().filter(|&size| size as u64 <= address_space / 8) {
            let outcome = std::thread::scope(|scope| {
                let thread =
                    std::thread::Builder::new().stack_size(size).spawn_scoped(scope, || work.take().map(|f| f()));
                thread.ok()?.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
            });
            if let Some(result) = outcome {
                return result;
            }
        }
        // No thread could be started, and ordinary programs need none.
        if let Some(work) = work.take() {
            return work();
        }
    }
}
