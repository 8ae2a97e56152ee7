//! Snapshots of a flat array as an `im` vector of shared pages.
//!
//! The running machine reads and writes plain arrays. A snapshot copies only the items that changed since the last one,
//! and restoring copies only the pages that differ.

use std::rc::Rc;

pub const PAGE: usize = 256;

/// The bytes that a saved page takes beside its items.
pub const OVERHEAD: usize = 144;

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

/// The most layers of one page.
const DEEPEST: u8 = 24;

/// Some items of a page, over the layers that an earlier snapshot saved.
struct Page<T> {
    items: Box<[T]>,
    places: Mask,
    below: Option<Rc<Page<T>>>,
    depth: u8,
    /// In this layer and those below.
    total: u16,
    meter: Meter,
}

impl<T: Clone + Default> Page<T> {
    fn new(all: &[T], places: Mask, below: Option<Rc<Page<T>>>, meter: &Meter) -> Self {
        let mut items = Vec::with_capacity(count(places));
        if count(places) == PAGE {
            items.extend_from_slice(all);
        } else {
            for_each_place(places, |place| items.push(all[place].clone()));
        }
        meter.add(OVERHEAD + size_of_val(&*items));
        let (depth, total) = below.as_ref().map_or((0, 0), |below| (below.depth + 1, below.total));
        Page { total: total + items.len() as u16, items: items.into(), places, below, depth, meter: meter.clone() }
    }

    /// Layers must not keep much that is out of date, nor anything that owns memory.
    fn can_bear(&self, more: usize, in_use: usize) -> bool {
        self.depth < DEEPEST && usize::from(self.total) + more <= in_use + in_use / 4 && !std::mem::needs_drop::<T>()
    }

    fn write(&self, page: &mut [T]) {
        if self.items.len() == PAGE {
            return page.clone_from_slice(&self.items);
        }
        match &self.below {
            Some(below) => below.write(page),
            None if std::mem::needs_drop::<T>() => page.fill(T::default()),
            None => {}
        }
        let mut kept = self.items.iter();
        for_each_place(self.places, |place| page[place] = kept.next().cloned().unwrap_or_default());
    }
}

#[inline(always)]
pub fn is_empty(places: Mask) -> bool {
    places.into_iter().fold(0, |any, bits| any | bits) == 0
}

#[inline(always)]
pub fn both(mut these: Mask, those: Mask) -> Mask {
    these.iter_mut().zip(those).for_each(|(these, those)| *these &= those);
    these
}

/// The first places of a page.
pub fn below(end: usize) -> Mask {
    std::array::from_fn(|word| u64::MAX.unbounded_shr((WORD * (word + 1)).saturating_sub(end) as u32))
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
}

impl<T: Clone + Default> Pages<T> {
    pub fn new() -> Self {
        Pages { pages: im::Vector::new(), len: 0 }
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
        changed: impl Fn(usize) -> Mask,
        in_use: impl Fn(usize) -> Mask,
    ) {
        while self.pages.len() > items.len().div_ceil(PAGE) {
            self.pages.pop_back();
        }
        let before = self.pages.clone();
        let mut held = before.iter();
        for (index, chunk) in items.chunks(PAGE).enumerate() {
            let (used, held) = (in_use(index), held.next().and_then(Option::as_ref));
            let changed = changed(index);
            let news = both(used, changed);
            let page = match held {
                None if is_empty(used) && index < self.pages.len() => continue,
                _ if is_empty(used) => None,
                // Even a change to garbage needs a new layer, or going back to where it was alive would pass it over.
                Some(_) if is_empty(changed) => continue,
                Some(held) if news != used && held.can_bear(count(news), count(used)) => {
                    Some(Rc::new(Page::new(chunk, news, Some(held.clone()), meter)))
                }
                _ => Some(Rc::new(Page::new(chunk, used, None, meter))),
            };
            if index < self.pages.len() {
                self.pages.set(index, page);
            } else {
                self.pages.push_back(page);
            }
        }
        self.len = items.len();
    }

    /// Makes the array, which these pages were last saved from or restored to, equal to `target`.
    pub fn restore(&mut self, target: &Pages<T>, items: &mut Vec<T>, is_changed: impl Fn(usize) -> bool) {
        if items.len() < target.len {
            items.resize(target.len, T::default());
        }
        let mut held = self.pages.iter();
        for (index, (page, part)) in target.pages.iter().zip(items.chunks_mut(PAGE)).enumerate() {
            let (held, Some(page)) = (held.next().and_then(Option::as_ref), page) else { continue };
            if !held.is_some_and(|held| Rc::ptr_eq(held, page)) || is_changed(index) {
                page.write(part);
            }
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
