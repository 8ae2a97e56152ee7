//! A hidden call keeps its arguments only because its step shows them, and a step shows only the start of a list. Keeping
//! the rest would be a leak that the program does not have: `print` would hold all that it has written.

use rustc_hash::FxHashSet;

use super::marker::Marker;
use crate::machine::Ref;

/// Twice as many elements as the view looks at.
const KEPT: usize = 10_000;

/// With more cells than this to look through, the lists are kept whole.
const LONGEST_SEARCH: usize = 8 * KEPT;

impl Marker<'_> {
    /// Marks lists that only hidden calls may still hold. It must come after all the other roots.
    pub fn lists_on_show(&mut self, lists: &[Ref]) {
        self.trace();
        let lasts = self.last_kept_cells(lists).unwrap_or_default();
        lasts.iter().for_each(|&last| self.fence(last));
        let parts: Vec<(Ref, Ref)> = lasts.iter().filter_map(|&last| self.heap.uncons(last)).collect();
        self.roots(lists);
        parts.iter().for_each(|&(head, _)| self.roots(&[head]));
        self.trace();
        parts.iter().for_each(|&(_, tail)| self.forget(tail));
    }

    fn last_kept_cells(&self, lists: &[Ref]) -> Option<Vec<Ref>> {
        let (mut passed, mut lasts) = (Vec::new(), Vec::new());
        for &list in lists {
            let unmarked = |cell| Some(self.heap.unboxed(cell)).filter(|&cell| !self.is_marked(cell));
            let spine = std::iter::successors(unmarked(list), |&cell| unmarked(self.heap.uncons(cell)?.1));
            let before = passed.len();
            passed.extend(spine.take(KEPT));
            if passed.len() > LONGEST_SEARCH {
                return None;
            }
            if passed.len() == before + KEPT {
                lasts.extend(passed.pop());
            }
        }
        lasts.first()?;
        // One list may be the tail of another.
        let passed: FxHashSet<Ref> = passed.into_iter().collect();
        lasts.retain(|&last| !passed.contains(&last) && self.heap.uncons(last).is_some());
        Some(lasts)
    }
}
