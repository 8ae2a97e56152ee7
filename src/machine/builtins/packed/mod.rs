//! Built-ins for the packed characters behind `Text` and `ByteString`.

mod characters;

use std::ops::Range;

pub use characters::Characters;

use super::Arguments;
use crate::machine::Heap;
use crate::machine::cell::{Cell, Object, Ref, Scalar};
use crate::machine::numbers::{is_space, to_lower, to_upper};
use crate::pmc::OnPacked;
use characters::Gathered;

/// `ß`, whose capital is `SS`.
const SHARP_S: u32 = 223;

/// Its cell, the list's, and what building them takes.
const BYTES_PER_PIECE: usize = 3 * size_of::<Cell>();

impl Heap {
    #[inline(never)]
    pub(super) fn on_packed(&mut self, operation: OnPacked, [first, second, third]: Arguments) -> Option<Ref> {
        let gathered = match operation {
            OnPacked::FromList => {
                let code =
                    |cell| if let Object::Scalar(Scalar::Char(code)) = self.value(cell) { Some(*code) } else { None };
                self.elements(second).take(self.position(first)?).map(code).collect::<Option<_>>()?
            }
            OnPacked::Onto => {
                let codes: Vec<u32> = self.packed(first)?.codes().collect();
                return Some(self.string_onto(codes.into_iter(), second));
            }
            OnPacked::Length => return Some(self.new_int(self.packed(first)?.count() as i64)),
            OnPacked::At => {
                let position = self.position(second)?;
                let code = self.packed(first)?.part(position..position + 1)?.codes().next()?;
                return Some(self.character_cell(code));
            }
            OnPacked::Slice => {
                let count = self.packed(first)?.count() as i64;
                let start = self.int(second)?.clamp(0, count);
                return self.new_stretch(first, start as usize..self.int(third)?.clamp(start, count) as usize);
            }
            OnPacked::Find => {
                let found = self.packed(second)?.find(self.packed(first)?, 0);
                return Some(self.new_int(found.map_or(-1, |at| at as i64)));
            }
            OnPacked::SplitOn => {
                return self.new_stretches(second, pieces(self.packed(first)?, self.packed(second)?).collect());
            }
            OnPacked::Words => return self.new_stretches(first, words(self.packed(first)?).collect()),
            OnPacked::Join => self.joined(first, second)?,
            OnPacked::Reverse => self.packed(first)?.codes().rev().collect(),
            OnPacked::Lower => self.packed(first)?.codes().map(to_lower).collect(),
            OnPacked::LowBytes => self.packed(first)?.codes().map(|code| code & 0xff).collect(),
            OnPacked::Upper => {
                let capitals = |code| match code {
                    SHARP_S => std::iter::repeat_n(u32::from('S'), 2),
                    _ => std::iter::repeat_n(to_upper(code), 1),
                };
                self.packed(first)?.codes().flat_map(capitals).collect()
            }
        };
        let packed = self.store(gathered);
        Some(self.allocate(Object::Scalar(packed), 0))
    }

    #[inline(always)]
    pub(super) fn bytes_for_packed(&self, operation: OnPacked, [first, second, _]: Arguments) -> Option<usize> {
        match operation {
            OnPacked::Onto => Some(self.packed(first)?.count() * size_of::<Cell>()),
            OnPacked::Join => {
                let between = self.packed(first)?;
                let all = self.elements(second).filter_map(|piece| self.packed(piece)).flat_map(|it| [it, between]);
                let (count, width) = all.fold((0, 1), |(count, width), it| (count + it.count(), it.width().max(width)));
                Some(if count > i32::MAX as usize { usize::MAX } else { count * width })
            }
            OnPacked::Reverse | OnPacked::Lower | OnPacked::Upper => {
                self.packed(first).map(|it| it.count() * it.width())
            }
            OnPacked::SplitOn => Some(pieces(self.packed(first)?, self.long(second)?).count() * BYTES_PER_PIECE),
            OnPacked::Words => Some(words(self.long(first)?).count() * BYTES_PER_PIECE),
            _ => None,
        }
    }

    /// Only the pieces of a long text are worth counting.
    fn long(&self, cell: Ref) -> Option<Characters<'_>> {
        self.packed(cell).filter(|all| all.count() > 1 << 16)
    }

    #[inline(always)]
    fn packed(&self, cell: Ref) -> Option<Characters<'_>> {
        if let Object::Scalar(packed) = self.value(cell) { self.characters(packed) } else { None }
    }

    fn joined(&self, separator: Ref, pieces: Ref) -> Option<Gathered> {
        let (mut gathered, separator) = (Gathered::with_room(64), self.packed(separator)?);
        for (index, piece) in self.elements(pieces).enumerate() {
            if index > 0 {
                gathered.append(separator);
            }
            gathered.append(self.packed(piece)?);
        }
        Some(gathered)
    }

    fn new_stretch(&mut self, whole: Ref, range: Range<usize>) -> Option<Ref> {
        let Object::Scalar(whole) = self.value(whole) else { return None };
        Some(self.allocate(Object::Scalar(self.stretch(whole, range)?), 0))
    }

    fn new_stretches(&mut self, whole: Ref, ranges: Vec<Range<usize>>) -> Option<Ref> {
        let pieces: Option<Vec<Ref>> = ranges.into_iter().map(|range| self.new_stretch(whole, range)).collect();
        Some(self.new_list(&pieces?))
    }
}

/// What lies between the occurrences of a separator.
fn pieces(separator: Characters, all: Characters) -> impl Iterator<Item = Range<usize>> {
    let mut next = Some(0);
    std::iter::from_fn(move || {
        let start = next?;
        let end = all.find(separator, start).filter(|_| separator.count() > 0);
        next = end.map(|end| end + separator.count());
        Some(start..end.unwrap_or(all.count()))
    })
}

fn words(all: Characters) -> impl Iterator<Item = Range<usize>> {
    let spaces = all.codes().chain([u32::from(' ')]).enumerate().filter(|&(_, code)| is_space(code));
    spaces.scan(0, |start, (at, _)| Some(std::mem::replace(start, at + 1)..at)).filter(|word| !word.is_empty())
}
