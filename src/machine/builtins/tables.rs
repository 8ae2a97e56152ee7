//! Built-ins for arrays and vectors: tables, which never change, and rows, which do.
//!
//! A row is a reference to a table of chunks, each a cell with up to four elements. Writing an element therefore changes
//! one cell, which is all that the collector and the next snapshot have to look at.

use super::Arguments;
use crate::machine::Heap;
use crate::machine::cell::{Cell, Object, Ref, Refs, Storage};
use crate::pmc::OnTable;
use crate::pmc::code::known;

const CHUNK: usize = 4;

impl Heap {
    #[inline(always)]
    pub fn table(&self, cell: Ref) -> Option<&[Ref]> {
        if let Object::Table(refs) = self.value(cell) { Some(self.refs(refs)) } else { None }
    }

    /// The element that a row holds now.
    pub fn row_element(&self, row: Ref, position: usize) -> Option<Ref> {
        self.table(self.chunk(row, position)?)?.get(position % CHUNK).copied()
    }

    fn chunk(&self, row: Ref, position: usize) -> Option<Ref> {
        self.table(self.mutable(row)?)?.get(position / CHUNK).copied()
    }

    fn new_table(&mut self, elements: &[Ref]) -> Ref {
        let table = Object::Table(self.pack(elements));
        self.allocate(table, 0)
    }

    fn slice(&mut self, table: Ref, from: usize, count: usize) -> Option<Ref> {
        let &Object::Table(refs) = self.value(table) else { return None };
        let part = self.refs(&refs).get(from..)?.get(..count)?;
        Some(match refs.storage() {
            Storage::Blob { blob, start, .. } if count > CHUNK => {
                self.allocate(Object::Table(Refs::in_blob(blob, start + from, count)), 0)
            }
            _ => self.new_table(&Vec::from(part)),
        })
    }

    fn new_row(&mut self, elements: &[Ref]) -> Ref {
        let chunks: Vec<Ref> = elements.chunks(CHUNK).map(|chunk| self.new_table(chunk)).collect();
        let chunks = self.new_table(&chunks);
        self.allocate(Object::Mutable(chunks), 0)
    }

    /// The library has checked every position.
    #[inline(never)]
    pub(super) fn on_table(&mut self, operation: OnTable, [first, second, third]: Arguments) -> Option<Ref> {
        Some(match operation {
            OnTable::FromList => self.new_table(&self.elements(first).collect::<Vec<Ref>>()),
            OnTable::Index => *self.table(first)?.get(self.position(second)?)?,
            OnTable::Size => self.new_int(self.table(first)?.len() as i64),
            OnTable::Slice => self.slice(first, self.position(second)?, self.position(third)?)?,
            OnTable::Elements | OnTable::Thaw => {
                let elements = self.table(first)?.to_vec();
                if operation == OnTable::Thaw { self.new_row(&elements) } else { self.new_list(&elements) }
            }
            OnTable::NewRow => self.new_row(&vec![second; self.position(first)?]),
            OnTable::Freeze => {
                let (from, count) = (self.position(second)?, self.position(third)?);
                let chunks = self.table(self.mutable(first)?)?.get(from / CHUNK..)?;
                let (skipped, mut elements) = (from % CHUNK, Vec::with_capacity(count + 2 * CHUNK));
                for &chunk in chunks.iter().take((skipped + count).div_ceil(CHUNK)) {
                    let Object::Table(chunk) = self.object(chunk) else { return None };
                    elements.extend_from_slice(&chunk.0);
                }
                self.new_table(elements.get(skipped..skipped + count)?)
            }
            OnTable::Read => self.row_element(first, self.position(second)?)?,
            OnTable::Write => {
                let position = self.position(second)?;
                let Object::Table(chunk) = self.object_mut(self.chunk(first, position)?) else { return None };
                chunk.0[position % CHUNK] = third;
                known::UNIT_CELL
            }
        })
    }

    #[inline(always)]
    pub(super) fn bytes_for_table(&self, operation: OnTable, [first, ..]: Arguments) -> Option<usize> {
        match operation {
            OnTable::Elements => Some(self.table(first)?.len() * size_of::<Cell>()),
            OnTable::NewRow => Some(self.position(first)?.saturating_mul(size_of::<Cell>() / CHUNK + size_of::<Ref>())),
            _ => None,
        }
    }
}
