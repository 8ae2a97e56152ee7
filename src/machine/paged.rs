//! Snapshots of a flat array as an `im` vector of shared pages.
//!
//! The running machine reads and writes plain arrays. A snapshot copies only the pages that changed since the last one,
//! and restoring copies only the pages that differ.

use std::rc::Rc;

pub const PAGE: usize = 256;

/// The bytes that a saved page takes beside its items.
pub const OVERHEAD: usize = 128;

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

/// One bit for each item of a page.
pub type Mask = [u64; PAGE / WORD];

pub const WORD: usize = u64::BITS as usize;

struct Page<T> {
    items: Box<[T]>,
    /// Where the items belong, unless they are all that the page had.
    places: Option<Mask>,
    meter: Meter,
}

impl<T: Clone + Default> Page<T> {
    fn new(all: &[T], places: Option<Mask>, meter: &Meter) -> Self {
        let items: Box<[T]> = places.map_or_else(
            || all.into(),
            |places| {
                let mut kept = Vec::with_capacity(count(places));
                for_each_place(places, |place| kept.push(all[place].clone()));
                kept.into()
            },
        );
        meter.add(OVERHEAD + size_of_val(&*items));
        Page { items, places, meter: meter.clone() }
    }

    fn span(&self) -> usize {
        if self.places.is_some() { PAGE } else { self.items.len() }
    }

    fn write(&self, items: &mut Vec<T>, start: usize) {
        if items.len() < start + self.span() {
            items.resize(start + self.span(), T::default());
        }
        let part = &mut items[start..start + self.span()];
        let Some(places) = self.places else { return part.clone_from_slice(&self.items) };
        part.fill(T::default());
        let mut kept = self.items.iter();
        for_each_place(places, |place| part[place] = kept.next().cloned().unwrap_or_default());
    }
}

pub fn count(places: Mask) -> usize {
    places.iter().map(|bits| bits.count_ones() as usize).sum()
}

#[inline(always)]
fn for_each_place(places: Mask, mut visit: impl FnMut(usize)) {
    for (word, mut bits) in places.into_iter().enumerate() {
        while bits != 0 {
            visit(word * WORD + bits.trailing_zeros() as usize);
            bits &= bits - 1;
        }
    }
}

impl<T> Drop for Page<T> {
    fn drop(&mut self) {
        self.meter.remove(OVERHEAD + size_of_val(&*self.items));
    }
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

    /// Brings these pages up to date with the array. Items that are not in use will not be read, and are left out.
    pub fn save(
        &mut self,
        items: &[T],
        meter: &Meter,
        is_same: impl Fn(usize) -> bool,
        in_use: impl Fn(usize) -> Mask,
    ) {
        while self.pages.len() > items.len().div_ceil(PAGE) {
            self.pages.pop_back();
        }
        for (index, chunk) in items.chunks(PAGE).enumerate() {
            let places = in_use(index);
            let page = match (count(places), self.pages.get(index)) {
                (0, Some(None)) => continue,
                (0, _) => None,
                (_, Some(Some(held))) if is_same(index) && held.span() == chunk.len() => continue,
                (kept, _) => Some(Rc::new(Page::new(chunk, (kept < PAGE).then_some(places), meter))),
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
                page.write(items, index * PAGE);
            }
        }
        if items.len() < target.len {
            items.resize(target.len, T::default());
        }
        *self = target.clone();
    }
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
