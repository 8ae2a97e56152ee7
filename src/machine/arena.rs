//! An array whose items never move, with a bitmap of those that survived the last collection.

use std::rc::Rc;

use super::paged::{Mask, Meter, OVERHEAD, PAGE, Pages, WORD, both, count, grow_gently, is_empty};

/// One bit for each item.
#[derive(Clone, Default)]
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

    /// Clears a bit, and says whether it was set.
    pub fn remove(&mut self, index: u32) -> bool {
        let was_set = self.contains(index);
        self.0[index as usize / WORD] &= !(1 << (index as usize % WORD));
        was_set
    }

    pub fn insert_below(&mut self, end: u32) {
        let whole_words = end as usize / WORD;
        self.0[..whole_words].fill(u64::MAX);
        (whole_words * WORD..end as usize).for_each(|index| _ = self.insert(index as u32));
    }

    pub fn count_from(&self, first: u32) -> usize {
        let word = first as usize / WORD;
        let later = self.0.iter().skip(word + 1).map(|bits| bits.count_ones() as usize).sum::<usize>();
        later + (self.word(word) >> (first as usize % WORD)).count_ones() as usize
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
    /// Those that survived the collection before as well.
    elders: Rc<Bitmap>,
    /// How many words of the bitmap have been begun.
    words: usize,
    /// The items of the last of them that are still free.
    free: u64,
}

pub struct Arena<T> {
    items: Vec<T>,
    /// Since the last snapshot: the items that were written to, and those that were on offer to be allocated.
    changed: Vec<bool>,
    offered: Vec<u64>,
    saved: Pages<T>,
    sweep: Sweep,
}

#[derive(Clone)]
pub struct ArenaSnapshot<T> {
    pages: Pages<T>,
    sweep: Sweep,
}

/// What generated code needs to use an arena, and to allocate from the current word of its bitmap.
#[cfg(target_arch = "x86_64")]
#[repr(C)]
pub struct Loan {
    pub items: *mut u8,
    pub changed: *mut bool,
    pub free: u64,
    /// The item of that word's lowest bit.
    pub first: u32,
}

#[cfg(target_arch = "x86_64")]
impl<T: Clone + Default> Arena<T> {
    #[inline(always)]
    pub fn lend(&mut self) -> Loan {
        let (items, changed) = (self.items.as_mut_ptr().cast(), self.changed.as_mut_ptr());
        Loan {
            items,
            changed,
            free: self.sweep.free,
            first: (self.sweep.words.wrapping_sub(1).wrapping_mul(WORD)) as u32,
        }
    }

    /// When the word that was lent is used up.
    pub fn lend_more(&mut self) -> Loan {
        self.sweep.free = 0;
        self.next_word();
        self.lend()
    }

    #[inline(always)]
    pub fn take_back(&mut self, free: u64) {
        self.sweep.free = free;
    }
}

impl<T> ArenaSnapshot<T> {
    pub fn bitmap_bytes(&self) -> usize {
        size_of_val(&*self.sweep.survivors.0) + size_of_val(&*self.sweep.elders.0)
    }
}

impl<T: Clone + Default> Arena<T> {
    pub fn new() -> Self {
        let sweep = Sweep { survivors: Rc::default(), elders: Rc::default(), words: 0, free: 0 };
        Arena { items: Vec::new(), changed: Vec::new(), offered: Vec::new(), saved: Pages::new(), sweep }
    }

    #[inline(always)]
    pub fn get(&self, index: u32) -> &T {
        &self.items[index as usize]
    }

    #[inline(always)]
    pub fn get_mut(&mut self, index: u32) -> &mut T {
        self.changed[index as usize] = true;
        &mut self.items[index as usize]
    }

    #[inline(always)]
    pub fn allocate(&mut self, item: T) -> u32 {
        let (index, place) = self.reserve();
        *place = item;
        index
    }

    /// Allocates an item that still holds whatever it last did.
    #[inline(always)]
    pub fn reserve(&mut self) -> (u32, &mut T) {
        if self.sweep.free == 0 {
            self.next_word();
        }
        let index = (self.sweep.words - 1) * WORD + self.sweep.free.trailing_zeros() as usize;
        self.sweep.free &= self.sweep.free - 1;
        (index as u32, &mut self.items[index])
    }

    #[inline(never)]
    fn next_word(&mut self) {
        while self.sweep.free == 0 {
            self.sweep.free = !self.sweep.survivors.word(self.sweep.words);
            self.sweep.words += 1;
        }
        if self.sweep.words * WORD > self.items.len() {
            grow_gently(&mut self.items, PAGE);
            self.items.resize(self.items.len() + PAGE, T::default());
            self.fit_changes();
        }
        self.note_offer();
    }

    fn fit_changes(&mut self) {
        self.changed.resize(self.items.len(), false);
        self.offered.resize(self.items.len() / WORD, 0);
    }

    /// Allocation is noted a word at a time, not for each item.
    fn note_offer(&mut self) {
        if let Some(last) = self.sweep.words.checked_sub(1) {
            self.offered[last] |= self.sweep.free;
        }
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

    #[inline(always)]
    pub fn has_survived(&self, index: u32) -> bool {
        self.sweep.survivors.contains(index)
    }

    pub fn in_use(&self) -> impl Iterator<Item = u32> {
        (0..self.items.len() as u32).filter(|&index| self.is_in_use(index))
    }

    pub fn blank(&self) -> Bitmap {
        Bitmap(vec![0; self.items.len() / WORD])
    }

    pub fn elders(&self) -> Bitmap {
        Bitmap((0..self.items.len() / WORD).map(|word| self.sweep.elders.word(word)).collect())
    }

    /// The items in use that a bitmap lacks.
    pub fn unmarked(&self, marks: &Bitmap) -> Vec<u32> {
        let in_word = |word: usize| {
            let bits = Some(self.used_in_word(word) & !marks.word(word));
            let rest = std::iter::successors(bits, |bits| Some(bits & bits.wrapping_sub(1)));
            rest.take_while(|&bits| bits != 0).map(move |bits| (word * WORD) as u32 + bits.trailing_zeros())
        };
        (0..self.items.len() / WORD).flat_map(in_word).collect()
    }

    /// Frees every item but the survivors.
    pub fn keep_only(&mut self, survivors: Bitmap) {
        let elders =
            Bitmap(survivors.0.iter().zip(&self.sweep.survivors.0).map(|(now, before)| now & before).collect());
        self.sweep = Sweep { survivors: Rc::new(survivors), elders: Rc::new(elders), words: 0, free: 0 };
    }

    pub fn unsaved_bytes(&self) -> usize {
        let unsaved = |page| both(self.changed_in_page(page), self.used_in_page(page));
        let pages = (0..self.items.len() / PAGE).map(unsaved).filter(|&places| !is_empty(places));
        pages.map(|places| OVERHEAD + count(places) * size_of::<T>()).sum()
    }

    #[inline(always)]
    fn changed_in_page(&self, page: usize) -> Mask {
        let written = self.changed[page * PAGE..][..PAGE].as_chunks::<WORD>().0;
        let is_written = written.as_flattened().iter().fold(false, |any, &flag| any | flag);
        let mut changed: Mask = self.offered.as_chunks().0[page];
        if is_written {
            changed.iter_mut().zip(written).for_each(|(bits, flags)| *bits |= as_bits(flags));
        }
        changed
    }

    #[inline(always)]
    fn used_in_page(&self, page: usize) -> Mask {
        let used = |word| self.used_in_word(page * PAGE / WORD + word);
        [used(0), used(1), used(2), used(3)]
    }

    pub fn snapshot(&mut self, meter: &Meter) -> ArenaSnapshot<T> {
        let mut saved = std::mem::replace(&mut self.saved, Pages::new());
        saved.save(&self.items, meter, |page| self.changed_in_page(page), |page| self.used_in_page(page));
        self.saved = saved;
        self.forget_changes();
        ArenaSnapshot { pages: self.saved.clone(), sweep: self.sweep.clone() }
    }

    pub fn restore(&mut self, snapshot: &ArenaSnapshot<T>) {
        let (mut saved, mut items) =
            (std::mem::replace(&mut self.saved, Pages::new()), std::mem::take(&mut self.items));
        saved.restore(&snapshot.pages, &mut items, |page| !is_empty(self.changed_in_page(page)));
        (self.saved, self.items) = (saved, items);
        self.fit_changes();
        self.sweep = snapshot.sweep.clone();
        self.forget_changes();
    }

    pub fn touch_all(&mut self) {
        self.changed.fill(true);
    }

    fn forget_changes(&mut self) {
        self.changed.fill(false);
        self.offered.fill(0);
        self.note_offer();
    }
}

#[inline(always)]
fn as_bits(flags: &[bool; WORD]) -> u64 {
    // Multiplying gathers the lowest bit of each of eight bytes in the top byte.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let eight = |flags: &[bool; 8]| u64::from_le_bytes(flags.map(u8::from)).wrapping_mul(GATHER) >> 56;
    flags.as_chunks().0.iter().rfold(0, |bits, flags| bits << 8 | eight(flags))
}
