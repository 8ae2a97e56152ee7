//! The heap Γ.

use std::rc::Rc;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::arena::{Arena, ArenaSnapshot};
use super::cell::{
    Blob, BlobContents, BlobId, Cell, CellId, Extension, Marks, NULL, Object, Ref, Refs, Scalar, Storage,
};
use super::paged::Meter;
use super::selectors::Selector;
use super::stack::{Pile, PileSnapshot};
use crate::pmc::Literal;
use crate::pmc::code::{Code, ConId, NameId, Shape, Spelling, Static, Strategy, known};

pub struct Heap {
    pub(super) cells: Arena<Cell>,
    pub(super) extensions: Arena<Extension>,
    pub(super) blobs: Arena<Option<Rc<Blob>>>,
    pub(super) counts: Counts,
    pub(super) written: Written,
    /// By closure.
    pub(super) selectors: Rc<[Option<Box<Selector>>]>,
    pub(super) meter: Meter,
}

/// The cells that have survived a collection and were then written to, and so may refer to younger ones.
pub(super) struct Written {
    /// The identity of the first cell since the last collection.
    pub young: u64,
    pub lately: Pile<Ref>,
    /// Before the last collection. What they refer to is not yet an elder.
    pub before: Rc<[Ref]>,
}

impl Written {
    pub fn age(&mut self, young: u64, survives: impl Fn(Ref) -> bool) {
        self.young = young;
        self.before = self.lately.items.iter().copied().filter(|&cell| survives(cell)).collect();
        self.lately.truncate(0);
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Counts {
    /// The identity of the next cell.
    pub serial: u64,
    /// Extensions and blobs allocated so far, in cells' worth of bytes.
    pub blob_cells: u64,
    /// The bytes of the blobs in use.
    pub blob_bytes: usize,
    pub static_cells: Ref,
    pub static_blobs: BlobId,
    /// Operations on bounded integers whose true result did not fit.
    pub wraps: u64,
}

#[derive(Clone)]
pub(super) struct HeapSnapshot {
    cells: ArenaSnapshot<Cell>,
    extensions: ArenaSnapshot<Extension>,
    blobs: ArenaSnapshot<Option<Rc<Blob>>>,
    counts: Counts,
    young: u64,
    written_lately: PileSnapshot<Ref>,
    written_before: Rc<[Ref]>,
}

impl Heap {
    fn empty(selectors: Rc<[Option<Box<Selector>>]>, meter: Meter) -> Self {
        let (cells, extensions, blobs) = (Arena::new(), Arena::new(), Arena::new());
        let written = Written { young: 0, lately: Pile::new(), before: Rc::default() };
        Heap { cells, extensions, blobs, counts: Counts::default(), written, selectors, meter }
    }

    /// An empty heap for the same code, into which a snapshot can be restored.
    pub(super) fn sibling(&self) -> Self {
        Heap::empty(self.selectors.clone(), self.meter.clone())
    }

    /// Static cell `n` gets the address `n`.
    pub(super) fn with_statics(code: &Code, strategy: Strategy) -> Self {
        let shares = strategy != Strategy::Name;
        let selector = |closure| Selector::of(code, closure).filter(|_| shares).map(Box::new);
        let mut heap = Heap::empty(code.closures.iter().map(selector).collect(), Meter::default());
        for cell in &code.statics {
            let (object, name) = match cell {
                Static::Null | Static::Scalar(Literal::String(_)) => (Object::Free, 0),
                Static::Scalar(Literal::Fixed(width, value)) => (Object::Scalar(Scalar::Fixed(*width, *value)), 0),
                Static::Scalar(Literal::Integer(value)) => (Object::Scalar(heap.integer(value.clone())), 0),
                Static::Scalar(Literal::Double(value)) => (Object::Scalar(Scalar::Double(*value)), 0),
                Static::Scalar(Literal::Float(value)) => (Object::Scalar(Scalar::Float(*value)), 0),
                Static::Scalar(Literal::Char(value)) => (Object::Scalar(Scalar::Char(u32::from(*value))), 0),
                Static::Built { shape, contents, name } => (object(*shape, heap.pack(contents), false), *name),
            };
            heap.allocate(object, name);
        }
        heap.counts.static_cells = code.statics.len() as Ref;
        heap.counts.static_blobs = heap.blobs.in_use().count() as BlobId;
        heap
    }

    #[inline(always)]
    pub fn cell(&self, cell: Ref) -> &Cell {
        self.cells.get(cell)
    }

    #[inline(always)]
    pub fn object(&self, cell: Ref) -> &Object {
        &self.cells.get(cell).object
    }

    /// The cell that holds a cell's contents, looking through newtypes.
    #[inline]
    pub fn unboxed(&self, cell: Ref) -> Ref {
        let object = self.object(cell);
        if self.may_stand_for_another(object) || matches!(object, Object::Newtype { .. }) {
            self.look_through(cell)
        } else {
            cell
        }
    }

    fn look_through(&self, mut cell: Ref) -> Ref {
        // `newtype N = N N` can box itself.
        const DEEPEST: usize = 1000;
        for _ in 0..DEEPEST {
            cell = match self.object(cell) {
                Object::Newtype { inner, .. } => *inner,
                Object::Forward(_) | Object::Thunk { .. }
                    if let end = self.follow(cell)
                        && end != cell =>
                {
                    end
                }
                _ => break,
            };
        }
        cell
    }

    #[inline(always)]
    pub fn refs<'a>(&'a self, refs: &'a Refs) -> &'a [Ref] {
        match refs.storage() {
            Storage::Extension { index, count } => &self.extensions.get(index)[..count],
            Storage::Inline => &refs.0[..refs.inline_count()],
            Storage::Blob { blob, start, count } => self.all_refs(blob).get(start..start + count).unwrap_or_default(),
        }
    }

    #[inline(always)]
    pub(super) fn all_refs(&self, blob: BlobId) -> &[Ref] {
        if let Some(BlobContents::Refs(refs)) = self.blob(blob) { refs } else { &[] }
    }

    pub fn big(&self, blob: BlobId) -> &BigInt {
        match self.blob(blob) {
            Some(BlobContents::Integer(integer)) => integer,
            _ => &BigInt::ZERO,
        }
    }

    /// The cells that an object refers to.
    pub fn children<'a>(&'a self, object: &'a Object) -> &'a [Ref] {
        match object {
            Object::Thunk { refs, .. }
            | Object::Con { refs, .. }
            | Object::Function { refs, .. }
            | Object::Table(refs) => self.refs(refs),
            Object::Forward(cell)
            | Object::Newtype { inner: cell, .. }
            | Object::Mutable(cell)
            | Object::Raised(cell) => std::slice::from_ref(cell),
            Object::Free | Object::Running { .. } | Object::Scalar(_) => &[],
        }
    }

    /// The identity that the next cell will have.
    pub fn next_id(&self) -> CellId {
        CellId(self.counts.serial)
    }

    /// Whether a cell came before some identity. One that survived the last collection often need not be fetched.
    #[inline(always)]
    pub(super) fn is_older(&self, cell: Ref, serial: u64) -> bool {
        (self.written.young <= serial && self.cells.has_survived(cell)) || self.cell(cell).id().0 < serial
    }

    /// The address of a cell, if it has not been collected.
    pub fn find(&self, id: CellId) -> Option<Ref> {
        self.cells.in_use().find(|&cell| self.cell(cell).id() == id)
    }

    /// The head and tail of an evaluated list cell.
    pub fn uncons(&self, list: Ref) -> Option<(Ref, Ref)> {
        match self.object(self.unboxed(list)) {
            Object::Con { constructor: known::CONS, refs, .. } => Some((refs.0[0], refs.0[1])),
            _ => None,
        }
    }

    pub fn scalar(&self, cell: Ref) -> Option<Scalar> {
        match self.object(self.unboxed(cell)) {
            Object::Scalar(scalar) => Some(*scalar),
            _ => None,
        }
    }

    /// The evaluated cells of a list. It ends even if the list is a cycle.
    pub fn elements(&self, list: Ref) -> impl Iterator<Item = Ref> {
        let cells = std::iter::successors(self.uncons(list), |&(_, tail)| self.uncons(tail));
        cells.map(|(head, _)| head).take(self.cells.capacity())
    }

    /// A fully evaluated string.
    pub(super) fn text(&self, list: Ref) -> String {
        self.elements(list).map(|cell| self.character(cell)).collect()
    }

    pub(super) fn character(&self, cell: Ref) -> char {
        match self.scalar(cell) {
            Some(Scalar::Char(code)) => char::from_u32(code),
            _ => None,
        }
        .unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    #[inline(always)]
    pub(super) fn allocate(&mut self, object: Object, name: NameId) -> Ref {
        let cell = Cell::new(object, self.counts.serial, name);
        self.counts.serial += 1;
        self.cells.allocate(cell)
    }

    #[inline(always)]
    pub(super) fn set(&mut self, cell: Ref, object: Object) {
        *self.object_mut(cell) = object;
    }

    #[inline(always)]
    pub(super) fn object_mut(&mut self, cell: Ref) -> &mut Object {
        let held = self.cells.get_mut(cell);
        if held.id().0 < self.written.young {
            self.written.lately.push(cell);
        }
        &mut held.object
    }

    /// Allocates a cell whose contents are still to be written.
    #[inline(always)]
    pub(super) fn reserve(&mut self, label: u32) -> (Ref, &mut Object) {
        let (cell, held) = self.cells.reserve();
        held.stamp(self.counts.serial, label);
        self.counts.serial += 1;
        (cell, &mut held.object)
    }

    /// All that has been allocated, in cells' worth of bytes.
    #[inline(always)]
    pub(super) fn allocated(&self) -> u64 {
        self.counts.serial + self.counts.blob_cells
    }

    #[inline(always)]
    pub(super) fn pack(&mut self, cells: &[Ref]) -> Refs {
        match *cells {
            [] => Refs([NULL; 4]),
            [a] => Refs([a, NULL, NULL, NULL]),
            [a, b] => Refs([a, b, NULL, NULL]),
            [a, b, c] => Refs([a, b, c, NULL]),
            [a, b, c, d] => Refs([a, b, c, d]),
            _ => self.pack_wide(cells.iter().copied()),
        }
    }

    pub(super) fn pack_wide(&mut self, cells: impl ExactSizeIterator<Item = Ref>) -> Refs {
        let (count, mut extension) = (cells.len(), Extension::default());
        if count > extension.len() {
            return Refs::in_blob(self.add_blob(BlobContents::Refs(cells.collect())), 0, count);
        }
        extension.iter_mut().zip(cells).for_each(|(place, cell)| *place = cell);
        self.extend(extension, count)
    }

    #[inline(always)]
    pub(super) fn extend(&mut self, extension: Extension, count: usize) -> Refs {
        self.counts.blob_cells += 1;
        Refs::in_extension(self.extensions.allocate(extension), count)
    }

    pub(super) fn integer(&mut self, value: BigInt) -> Scalar {
        value.to_i64().map_or_else(|| Scalar::Big(self.add_blob(BlobContents::Integer(value))), Scalar::Integer)
    }

    /// Builds a string, spelled as a literal.
    pub(super) fn string(&mut self, text: &str) -> Ref {
        self.string_onto(text.chars().map(u32::from), known::EMPTY_STRING_CELL)
    }

    pub(super) fn string_onto(&mut self, codes: impl DoubleEndedIterator<Item = u32>, rest: Ref) -> Ref {
        codes.rfold(rest, |tail, code| {
            let (marks, refs) = (Marks::spelled(Spelling::String), Refs([self.character_cell(code), tail, NULL, NULL]));
            self.allocate(Object::Con { marks, tag: 1, constructor: known::CONS, refs }, 0)
        })
    }

    #[inline(always)]
    pub(super) fn character_cell(&mut self, code: u32) -> Ref {
        if code < known::SHARED_CHARS {
            known::CHAR_CELLS + code
        } else {
            self.allocate(Object::Scalar(Scalar::Char(code)), 0)
        }
    }

    pub(super) fn blob(&self, blob: BlobId) -> Option<&BlobContents> {
        self.blobs.get(blob).as_ref().map(|blob| &blob.contents)
    }

    pub(super) fn add_blob(&mut self, contents: BlobContents) -> BlobId {
        let blob = Blob::new(contents, &self.meter);
        self.counts.blob_cells += (blob.bytes() / size_of::<Cell>()) as u64;
        self.counts.blob_bytes += blob.bytes();
        self.blobs.allocate(Some(Rc::new(blob)))
    }

    pub(super) fn snapshot(&mut self) -> HeapSnapshot {
        HeapSnapshot {
            cells: self.cells.snapshot(&self.meter),
            extensions: self.extensions.snapshot(&self.meter),
            blobs: self.blobs.snapshot(&self.meter),
            counts: self.counts,
            young: self.written.young,
            written_lately: self.written.lately.snapshot(&self.meter),
            written_before: self.written.before.clone(),
        }
    }

    pub(super) fn restore(&mut self, snapshot: &HeapSnapshot) {
        self.cells.restore(&snapshot.cells);
        self.extensions.restore(&snapshot.extensions);
        self.blobs.restore(&snapshot.blobs);
        self.counts = snapshot.counts;
        (self.written.young, self.written.before) = (snapshot.young, snapshot.written_before.clone());
        self.written.lately.restore(&snapshot.written_lately);
    }
}

#[inline(always)]
pub(super) fn object(shape: Shape, refs: Refs, hidden: bool) -> Object {
    match shape {
        Shape::Thunk(closure) => Object::Thunk { hidden, closure, refs },
        Shape::Function(closure) => Object::Function { closure, refs },
        Shape::Con { constructor, tag, spelling } => {
            Object::Con { marks: Marks::spelled(spelling), tag, constructor, refs }
        }
        Shape::Newtype(constructor) => Object::Newtype { constructor, inner: refs.0[0] },
    }
}

/// One of the machine's own constructors with no fields, `tag` places after the `first` of its type.
#[inline(always)]
pub(super) fn enumeration(first: ConId, tag: u16) -> Object {
    Object::Con { marks: Marks::default(), tag, constructor: first + ConId::from(tag), refs: Refs::default() }
}

impl HeapSnapshot {
    pub(super) fn own_bytes(&self) -> usize {
        let written = size_of_val(&*self.written_before);
        self.cells.bitmap_bytes() + self.extensions.bitmap_bytes() + self.blobs.bitmap_bytes() + written
    }

    pub(super) fn next_id(&self) -> CellId {
        CellId(self.counts.serial)
    }
}
