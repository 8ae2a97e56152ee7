//! Snapshots of a flat array as an `im` vector of shared pages.
//!
//! The running machine reads and writes plain arrays. A snapshot copies only the pages that changed since the last one,
//! and restoring copies only the pages that differ.

use std::rc::Rc;

pub const PAGE: usize = 256;

/// Counts the bytes that snapshots and blobs hold.
#[derive(Clone, Debug, Default)]
pub struct Meter(Rc<std::cell::Cell<usize>>);

impl Meter {
    pub fn bytes(&self) -> usize {
        self.0.get()
    }

    pub fn add(&self, bytes: usize) {
        self.0.set(self.bytes() + bytes);
    }

    pub fn remove(&self, bytes: usize) {
        self.0.set(self.bytes() - bytes);
    }
}

struct Page<T> {
    items: Box<[T]>,
    meter: Meter,
}

impl<T> Drop for Page<T> {
    fn drop(&mut self) {
        self.meter.remove(size_of_val(&*self.items));
    }
}

/// How a page of the array stands to the last snapshot.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PageState {
    Same,
    Changed,
    /// Nothing in it will be read, so it need not be kept.
    Unused,
}

#[derive(Clone)]
pub struct Pages<T> {
    pages: im::Vector<Option<Rc<Page<T>>>>,
    len: usize,
    /// Shared by the clones of one snapshot.
    identity: Rc<()>,
}

impl<T: Clone + Default> Pages<T> {
    pub fn new() -> Self {
        Pages { pages: im::Vector::new(), len: 0, identity: Rc::default() }
    }

    /// How many items the array had.
    pub fn items(&self) -> usize {
        self.len
    }

    /// Brings these pages up to date with the array.
    pub fn save(&mut self, items: &[T], meter: &Meter, state: impl Fn(usize) -> PageState) {
        while self.pages.len() > items.len().div_ceil(PAGE) {
            self.pages.pop_back();
        }
        for (index, chunk) in items.chunks(PAGE).enumerate() {
            let page = match (state(index), self.pages.get(index)) {
                (PageState::Unused, Some(None)) => continue,
                (PageState::Same, Some(Some(held))) if held.items.len() == chunk.len() => continue,
                (PageState::Unused, _) => None,
                _ => {
                    meter.add(size_of_val(chunk));
                    Some(Rc::new(Page { items: chunk.into(), meter: meter.clone() }))
                }
            };
            if index < self.pages.len() {
                self.pages.set(index, page);
            } else {
                self.pages.push_back(page);
            }
        }
        (self.len, self.identity) = (items.len(), Rc::default());
    }

    fn page(&self, index: usize) -> Option<&Rc<Page<T>>> {
        self.pages.get(index)?.as_ref()
    }

    /// Makes the array, which these pages were last saved from or restored to, equal to `target`.
    pub fn restore(&mut self, target: &Pages<T>, items: &mut Vec<T>, is_changed: impl Fn(usize) -> bool) {
        // Stepping goes back to one snapshot again and again, and then only what has changed need be looked at.
        let is_same_snapshot = Rc::ptr_eq(&self.identity, &target.identity);
        for index in (0..target.pages.len()).filter(|&index| !is_same_snapshot || is_changed(index)) {
            let Some(page) = target.page(index) else { continue };
            if is_changed(index) || !self.page(index).is_some_and(|held| Rc::ptr_eq(held, page)) {
                overwrite(items, index * PAGE, &page.items);
            }
        }
        if items.len() < target.len {
            items.resize(target.len, T::default());
        }
        *self = target.clone();
    }
}

fn overwrite<T: Clone + Default>(items: &mut Vec<T>, start: usize, page: &[T]) {
    if let Some(part) = items.get_mut(start..start + page.len()) {
        return part.clone_from_slice(page);
    }
    items.resize(start, T::default());
    items.extend_from_slice(page);
}

/// Makes room for more items. Doubling a large array would ask for address space far beyond the memory limit.
#[inline(always)]
pub fn grow_gently<T>(items: &mut Vec<T>, more: usize) {
    #[cold]
    fn grow<T>(items: &mut Vec<T>, more: usize) {
        items.reserve_exact(more.max(items.len() / 8).max(PAGE));
    }
    if items.capacity() - items.len() < more {
        grow(items, more);
    }
}
