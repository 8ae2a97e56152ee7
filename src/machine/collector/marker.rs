//! Finding the live cells, and freeing the others.

use rustc_hash::FxHashMap;

use crate::machine::ELSEWHERE;
use crate::machine::arena::Bitmap;
use crate::machine::cell::{Cell, Extension, NULL, Object, Ref, Refs, Scalar, Storage};
use crate::machine::heap::Heap;
use crate::machine::selectors::end_of_chain;

/// How many cells are fetched from memory together.
const BATCH: usize = 32;

pub(super) struct Marker<'a> {
    pub heap: &'a Heap,
    marks: Marks,
    pending: Vec<Ref>,
    chain: Vec<Ref>,
    /// Where some links of chains lead, unless that is round in a circle.
    ends: FxHashMap<Ref, Option<Ref>>,
}

pub(super) struct Marks {
    cells: Bitmap,
    extensions: Bitmap,
    blobs: Bitmap,
    /// The live selectors that are ready, and where they lead.
    selections: Vec<(Ref, Ref)>,
    /// The tails of lists that are cut off.
    forgotten: Vec<Ref>,
    statics: Ref,
    pub traced: usize,
}

impl<'a> Marker<'a> {
    pub fn of_all(heap: &'a Heap) -> Self {
        Marker::starting_with(heap, heap.cells.blank(), heap.extensions.blank(), heap.blobs.blank())
    }

    /// Takes the elders to be alive, and starts from those that were written to lately.
    pub fn of_young(heap: &'a Heap) -> Self {
        let mut marker =
            Marker::starting_with(heap, heap.cells.elders(), heap.extensions.elders(), heap.blobs.elders());
        let written = heap.written.lately.items.iter().chain(&*heap.written.before);
        marker.pending.extend(written.filter(|&&cell| marker.marks.cells.remove(cell)));
        for &cell in &marker.pending {
            marker.marks.cells.insert(cell);
        }
        marker
    }

    fn starting_with(heap: &'a Heap, cells: Bitmap, extensions: Bitmap, blobs: Bitmap) -> Self {
        let (selections, statics) = (Vec::new(), heap.counts.static_cells);
        let marks = Marks { cells, extensions, blobs, selections, forgotten: Vec::new(), statics, traced: 0 };
        Marker { heap, marks, pending: Vec::new(), chain: Vec::new(), ends: FxHashMap::default() }
    }

    #[inline]
    pub fn roots(&mut self, cells: &[Ref]) {
        self.queue_if_in_use(cells);
        if self.pending.len() >= BATCH {
            self.trace();
        }
    }

    pub fn is_marked(&self, cell: Ref) -> bool {
        self.marks.cells.contains(cell)
    }

    /// Keeps a cell, but not what it refers to.
    pub fn fence(&mut self, cell: Ref) {
        self.marks.cells.insert(cell);
    }

    /// Empties a cell, unless something has been found to need it.
    pub fn forget(&mut self, cell: Ref) {
        if cell < self.marks.statics {
            self.roots(&[cell]);
        } else if self.marks.cells.insert(cell) {
            self.marks.forgotten.push(cell);
        }
    }

    pub fn finish(mut self, continuations: usize) -> Marks {
        self.trace();
        self.marks.traced += continuations;
        self.marks
    }

    /// Cells are read a batch at a time, so that the waits for memory overlap.
    pub fn trace(&mut self) {
        let mut batch = [NULL; BATCH];
        while let Some(last) = self.pending.pop() {
            let count = self.pending.len().min(BATCH);
            let mut thunks = 0;
            for place in &mut batch[..count] {
                *place = self.pending.pop().unwrap_or(NULL);
                thunks += usize::from(matches!(self.heap.object(*place), Object::Thunk { .. }));
            }
            std::hint::black_box(thunks);
            self.marks.traced += count + 1;
            self.visit(last);
            batch[..count].iter().for_each(|&cell| self.visit(cell));
        }
    }

    #[inline(always)]
    fn visit(&mut self, cell: Ref) {
        let heap = self.heap;
        let object = heap.object(cell);
        match object {
            Object::Scalar(scalar) => self.scalar(scalar),
            Object::Thunk { .. } | Object::Forward(_) if let Some(end) = self.selection(cell) => self.queue(&[end]),
            Object::Thunk { refs, .. }
            | Object::Con { refs, .. }
            | Object::Function { refs, .. }
            | Object::Table(refs) => {
                let children = self.storage(refs);
                if cell < self.marks.statics { self.queue_if_in_use(children) } else { self.queue(children) }
            }
            _ => self.queue_if_in_use(heap.children(object)),
        }
    }

    #[inline(always)]
    fn queue(&mut self, cells: &[Ref]) {
        for &cell in cells {
            if cell != NULL && self.marks.cells.insert(cell) {
                self.pending.push(cell);
            }
        }
    }

    /// A slot that a failed alternative left behind may point to a freed cell, and so may a constant that is finished
    /// with.
    #[inline(always)]
    fn queue_if_in_use(&mut self, cells: &[Ref]) {
        for &cell in cells.iter().filter(|&&cell| self.heap.cells.is_in_use(cell)) {
            self.queue(&[cell]);
        }
    }

    /// The cell that a chain of selectors leads to. It is all that they keep.
    #[inline(always)]
    fn selection(&mut self, cell: Ref) -> Option<Ref> {
        self.heap.selected(cell)?;
        self.walk_chain(cell)
    }

    /// Many selectors may lie on one long chain, so its end is remembered at one link in sixteen.
    fn walk_chain(&mut self, first: Ref) -> Option<Ref> {
        let is_landmark = |cell: Ref| cell.wrapping_mul(0x9e37_79b9) >> 28 == 0;
        let mut known = None;
        let end = end_of_chain(first, |cell| {
            let next = self.heap.selected(cell)?;
            if is_landmark(cell) {
                known = self.ends.get(&cell).copied();
                self.chain.push(cell);
            }
            known.is_none().then_some(next)
        });
        let end = known.unwrap_or(end);
        self.ends.extend(self.chain.drain(..).filter(|&link| link != first).map(|link| (link, end)));
        self.marks.selections.extend(end.map(|end| (first, end)));
        end
    }

    pub fn scalar(&mut self, scalar: &Scalar) {
        if let Scalar::Big(blob) | Scalar::Stretch { blob, .. } = scalar {
            self.blob(*blob);
        }
    }

    /// Marks the place where references are kept, and gives those that are still to be traced.
    #[inline(always)]
    fn storage(&mut self, refs: &'a Refs) -> &'a [Ref] {
        match refs.storage() {
            Storage::Inline => &refs.0,
            Storage::Extension { index, .. }
                if self.heap.extensions.is_in_use(index) && self.marks.extensions.insert(index) =>
            {
                self.heap.refs(refs)
            }
            Storage::Blob { blob, .. } if self.blob(blob) => self.heap.all_refs(blob),
            _ => &[],
        }
    }

    /// Marks a blob, and says whether that is news.
    fn blob(&mut self, blob: u32) -> bool {
        self.heap.blobs.is_in_use(blob) && self.marks.blobs.insert(blob)
    }
}

impl Marks {
    pub fn live_cells(&self) -> usize {
        self.cells.count_from(self.statics)
    }

    /// Frees what is not marked, and gives the bytes of the rest.
    pub fn sweep(self, heap: &mut Heap) -> usize {
        let Marks { mut cells, extensions, mut blobs, selections, forgotten, statics, .. } = self;
        heap.written.age(heap.counts.serial, |cell| cells.contains(cell));
        for (selector, end) in selections {
            if !matches!(*heap.object(selector), Object::Forward(target) if target == end) {
                heap.shorten_selection(selector, end);
            }
        }
        forgotten.into_iter().for_each(|tail| heap.set(tail, Object::Running { closure: 0, update: ELSEWHERE }));
        cells.insert_below(statics);
        blobs.insert_below(heap.counts.static_blobs);
        for dead in heap.blobs.unmarked(&blobs) {
            heap.counts.blob_bytes -= heap.blobs.get_mut(dead).take().map_or(0, |blob| blob.bytes());
        }
        let bytes = cells.count_from(0) * size_of::<Cell>() + extensions.count_from(0) * size_of::<Extension>();
        heap.cells.keep_only(cells);
        heap.extensions.keep_only(extensions);
        heap.blobs.keep_only(blobs);
        bytes + heap.counts.blob_bytes
    }
}
