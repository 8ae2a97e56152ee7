//! An array whose items never move, with a bitmap of those that survived the last collection.

use std::rc::Rc;

use super::paged::{Meter, PAGE, PageState, Pages, grow_gently};

const WORD: usize = u64::BITS as usize;

/// One bit for each item.
#[derive(Clone)]
pub struct Bitmap(Vec<u64>);

impl Bitmap {
    /// Sets a bit, and says whether it was clear.
    #[inline(always)]
    pub fn insert(&mut self, index: u32) -> bool {
        let (word, bit) = (&mut self.0[index as usize / WORD], 1 << (index as usize % WORD));
        let was_clear = *word & bit == 0;
        *word |= bit;
        was_clear
    }

    pub fn contains(&self, index: u32) -> bool {
        self.word(index as usize / WORD) >> (index as usize % WORD) & 1 == 1
    }

    #[inline(always)]
    fn word(&self, index: usize) -> u64 {
        self.0.get(index).copied().unwrap_or(0)
    }
}

/// Allocation sweeps once through the bitmap between collections, taking the items that did not survive.
#[derive(Clone)]
struct Sweep {
    survivors: Rc<Bitmap>,
    /// How many words of the bitmap have been begun.
    words: usize,
    /// The items of the last of them that are still free.
    free: u64,
    /// How many items those words offered.
    offered: usize,
}

pub struct Arena<T> {
    items: Vec<T>,
    changed: Vec<bool>,
    saved: Pages<T>,
    sweep: Sweep,
}

#[derive(Clone)]
pub struct ArenaSnapshot<T> {
    pages: Pages<T>,
    sweep: Sweep,
}

impl<T> ArenaSnapshot<T> {
    pub fn bitmap_bytes(&self) -> usize {
        size_of_val(&*self.sweep.survivors.0)
    }
}

impl<T: Clone + Default> Arena<T> {
    pub fn new() -> Self {
        let sweep = Sweep { survivors: Rc::new(Bitmap(Vec::new())), words: 0, free: 0, offered: 0 };
        Arena { items: Vec::new(), changed: Vec::new(), saved: Pages::new(), sweep }
    }

    #[inline(always)]
    pub fn get(&self, index: u32) -> &T {
        &self.items[index as usize]
    }

    #[inline(always)]
    pub fn get_mut(&mut self, index: u32) -> &mut T {
        self.changed[index as usize / PAGE] = true;
        &mut self.items[index as usize]
    }

    #[inline(always)]
    pub fn allocate(&mut self, item: T) -> u32 {
        if self.sweep.free == 0 {
            self.next_word();
        }
        let index = (self.sweep.words - 1) * WORD + self.sweep.free.trailing_zeros() as usize;
        self.sweep.free &= self.sweep.free - 1;
        self.items[index] = item;
        index as u32
    }

    #[inline(never)]
    fn next_word(&mut self) {
        while self.sweep.free == 0 {
            self.sweep.free = !self.sweep.survivors.word(self.sweep.words);
            self.sweep.words += 1;
        }
        self.sweep.offered += self.sweep.free.count_ones() as usize;
        if self.sweep.words * WORD > self.items.len() {
            grow_gently(&mut self.items, PAGE);
            self.items.resize(self.items.len() + PAGE, T::default());
            self.changed.push(true);
        }
        self.touch_current_page();
    }

    /// Allocation marks a page once, not for each item.
    fn touch_current_page(&mut self) {
        if let Some(last) = self.sweep.words.checked_sub(1) {
            self.changed[last * WORD / PAGE] = true;
        }
    }

    /// About how many items were allocated since the last collection.
    #[inline(always)]
    pub fn allocated(&self) -> usize {
        self.sweep.offered
    }

    pub fn capacity(&self) -> usize {
        self.items.len()
    }

    #[inline(always)]
    pub fn is_in_use(&self, index: u32) -> bool {
        self.used_in_word(index as usize / WORD) >> (index as usize % WORD) & 1 == 1
    }

    #[inline(always)]
    fn used_in_word(&self, word: usize) -> u64 {
        match (word + 1).cmp(&self.sweep.words) {
            std::cmp::Ordering::Less => u64::MAX,
            std::cmp::Ordering::Equal => !self.sweep.free,
            std::cmp::Ordering::Greater => self.sweep.survivors.word(word),
        }
    }

    pub fn in_use(&self) -> impl Iterator<Item = u32> {
        (0..self.items.len() as u32).filter(|&index| self.is_in_use(index))
    }

    pub fn blank_bitmap(&self) -> Bitmap {
        Bitmap(vec![0; self.items.len() / WORD])
    }

    /// Frees every item but the survivors.
    pub fn keep_only(&mut self, survivors: Bitmap) {
        self.sweep = Sweep { survivors: Rc::new(survivors), words: 0, free: 0, offered: 0 };
    }

    pub fn unsaved_bytes(&self) -> usize {
        let is_unsaved = |&page: &usize| self.page_state(page) == PageState::Changed;
        (0..self.changed.len()).filter(is_unsaved).count() * PAGE * size_of::<T>()
    }

    fn page_state(&self, page: usize) -> PageState {
        let mut words = page * PAGE / WORD..(page + 1) * PAGE / WORD;
        match (words.all(|word| self.used_in_word(word) == 0), self.changed[page]) {
            (true, _) => PageState::Unused,
            (false, true) => PageState::Changed,
            (false, false) => PageState::Same,
        }
    }

    pub fn snapshot(&mut self, meter: &Meter) -> ArenaSnapshot<T> {
        let mut saved = std::mem::replace(&mut self.saved, Pages::new());
        saved.save(&self.items, meter, |page| self.page_state(page));
        self.saved = saved;
        self.forget_changes();
        ArenaSnapshot { pages: self.saved.clone(), sweep: self.sweep.clone() }
    }

    pub fn restore(&mut self, snapshot: &ArenaSnapshot<T>) {
        let changed = &self.changed;
        self.saved.restore(&snapshot.pages, &mut self.items, |page| changed.get(page) != Some(&false));
        self.changed.resize(self.items.len() / PAGE, false);
        self.sweep = snapshot.sweep.clone();
        self.forget_changes();
    }

    fn forget_changes(&mut self) {
        self.changed.fill(false);
        self.touch_current_page();
    }
}
